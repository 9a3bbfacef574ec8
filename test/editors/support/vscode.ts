import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { vi } from 'vitest';
import { installed, privateFolders, repository, writeFiles } from './places';

const SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'security.workspace.trust.banner': 'never',
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

const SERVER_FLAGS = [
  ...['--bind-addr', '127.0.0.1:0', '--auth', 'none'],
  ...[
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-getting-started-override',
    '--disable-proxy',
  ],
];

const BROWSER_FLAGS = [
  ...['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Installs the extension into a clean code-server, and starts that in a process group of its own. */
function startCodeServer(home: string, vsix: string): ChildProcess {
  const node = installed('code-server/node/node_modules/node/bin/node');
  const entry = [
    installed('code-server/node_modules/code-server/out/node/entry.js'),
    ...['--user-data-dir', join(home, 'user'), '--extensions-dir', join(home, 'extensions')],
  ];
  const env = { ...process.env, ...privateFolders(home), HOME: home, EXTENSIONS_GALLERY: '{}' };
  writeFiles(home, { 'user/User/settings.json': JSON.stringify(SETTINGS) });
  execFileSync(node, [...entry, '--install-extension', vsix], { env, stdio: 'pipe' });
  return spawn(node, [...entry, ...SERVER_FLAGS], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}

const addressOf = (codeServer: ChildProcess): Promise<string> =>
  new Promise((resolve, reject) => {
    codeServer.once('exit', (code) => reject(new Error(`code-server exited with ${code}`)));
    codeServer.stdout!.on('data', (output) => {
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(String(output))?.[1];
      if (address) resolve(address);
    });
  });

interface Piece {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly colour: string;
}

/** Real VS Code in a browser, driven as a user would. Its workspace is not trusted. */
export class VsCode {
  page!: Page;
  private browser?: Browser;
  private codeServer?: ChildProcess;

  constructor(private readonly home: string) {}

  async start(vsix: string, folder: string): Promise<void> {
    this.codeServer = startCodeServer(this.home, vsix);
    const address = await addressOf(this.codeServer);
    const executablePath = process.env.QUINTET_CHROMIUM ?? '/usr/bin/chromium';
    this.browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
    this.page = await this.browser.newPage({
      viewport: { width: 1100, height: 620 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    this.page.setDefaultTimeout(60_000);
    await this.page.goto(`${address}/?folder=${encodeURIComponent(folder)}`, { timeout: 300_000 });
    // This is among the last things that the workbench draws.
    await this.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor({ timeout: 300_000 });
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.codeServer?.exitCode !== null) return;
    // Ending only the parent can leave its file watcher behind.
    process.kill(-this.codeServer.pid!, 'SIGKILL');
    await once(this.codeServer, 'exit');
  }

  /** The process ids of the language servers that this VS Code runs. */
  servers(): string[] {
    const { stdout } = spawnSync('pgrep', ['-f', `${this.home}/extensions/.*quintet\\.cjs`], {
      encoding: 'utf8',
    });
    return stdout.split('\n').filter(Boolean);
  }

  inEditor(selector: string): Locator {
    return this.page.locator(`.editor-instance ${selector}`);
  }

  /** The text of all that is visible and matches, with plain spaces. */
  async textOf(selector: string): Promise<string> {
    const texts = await this.page.locator(selector).filter({ visible: true }).allInnerTexts();
    return texts.join('\n').replaceAll('\u00a0', ' ');
  }

  async open(file: string): Promise<void> {
    await this.page.keyboard.press('Escape');
    const firstLine = this.inEditor(`.monaco-editor[data-uri$="/${file}"] .view-line`).first();
    // The explorer reuses its rows when a file appears, so a click can land on a neighbour.
    await vi.waitFor(
      async () => {
        await this.page.getByRole('treeitem', { name: file, exact: true }).dblclick();
        await firstLine.waitFor({ timeout: 10_000 });
      },
      { timeout: 90_000 },
    );
  }

  /** Picks from the list that is open at the top of the window. */
  async pick(label: string): Promise<void> {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
  }

  async runCommand(title: string): Promise<void> {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.pick(title);
  }

  /** Where the first occurrence of `text` is drawn, and the colour of its first character. */
  async find(text: string): Promise<Piece> {
    const found = await this.page.waitForFunction((text) => {
      const top = (line: Element) => line.getBoundingClientRect().top;
      const lines = [...document.querySelectorAll('.editor-instance .view-line')].sort(
        (a, b) => top(a) - top(b),
      );
      for (const line of lines) {
        const start = line.textContent.replaceAll('\u00a0', ' ').indexOf(text);
        if (start < 0) continue;
        const characters = [...line.querySelectorAll(':scope > span > span')].flatMap((span) =>
          Array.from(span.textContent, (_, index) => ({ span, index })),
        );
        const [first, last] = [characters[start]!, characters[start + text.length - 1]!];
        const range = document.createRange();
        range.setStart(first.span.firstChild!, first.index);
        range.setEnd(last.span.firstChild!, last.index + 1);
        const { x, y, width, height } = range.getBoundingClientRect();
        return { x, y: y + height / 2, width, colour: getComputedStyle(first.span).color };
      }
      return undefined;
    }, text);
    return (await found.jsonValue())!;
  }

  /** Whether a squiggle of this severity lies under exactly `text`. */
  async isUnderlined(text: string, severity = 'error'): Promise<boolean> {
    const { x, y, width } = await this.find(text);
    const boxes = await this.inEditor(`.squiggly-${severity}`).evaluateAll((squiggles) =>
      squiggles.map((squiggle) => squiggle.getBoundingClientRect().toJSON() as DOMRect),
    );
    return boxes.some(
      (box) => Math.abs(box.x - x) < 3 && Math.abs(box.width - width) < 3 && box.top < y && y < box.bottom,
    );
  }

  /** Code lenses arrive late and push the lines down, so the mouse acts again if the text has moved meanwhile. */
  private async actOn(text: string, act: (piece: Piece) => Promise<unknown>): Promise<void> {
    let piece: Piece;
    do {
      piece = await this.find(text);
      await act(piece);
    } while ((await this.find(text)).y !== piece.y);
  }

  async putCursorAfter(text: string): Promise<void> {
    await this.page.keyboard.press('Escape');
    await this.actOn(text, ({ x, y, width }) => this.page.mouse.click(x + width - 1, y));
  }

  async hover(text: string): Promise<string> {
    const content = this.inEditor(
      '.monaco-hover:not(.hidden) .hover-contents:not(:has-text("Loading..."))',
    ).first();
    await this.actOn(text, async ({ x, y, width }) => {
      await this.page.mouse.move(x + width / 2, y, { steps: 3 });
      await content.waitFor({ timeout: 15_000 }).catch(() => undefined);
    });
    await content.waitFor();
    return this.textOf('.editor-instance .monaco-hover');
  }

  /** The labels in the open completion list, but for those that VS Code takes from the words of the file. */
  completions(): Promise<string[]> {
    return this.page
      .locator('.suggest-widget.visible .monaco-list-row:not(:has(.codicon-symbol-text)) .label-name')
      .allInnerTexts();
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: join(repository, 'build', 'screenshots', `${name}.png`) });
  }
}
