// Types a line into a document key by key, so that most keys meet broken code. A wrong answer ends the run.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LspClient } from '../support/lsp-client.js';

const STARTS = 3;
const INCREMENTAL_SYNC = 2;

export const quantile = (values, q) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * q)];
const errorsIn = (diagnostics) => diagnostics.filter(({ severity }) => (severity ?? 1) === 1);

/** `field` is VmHWM for the peak, or VmRSS. Undefined on a system with no /proc. */
export function megabytes({ pid }, field) {
  const path = `/proc/${pid}/status`;
  return existsSync(path)
    ? Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(path, 'utf8'))[1]) / 1024
    : undefined;
}

export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

/** An open document with one place that can be rewritten, sent in whichever sync mode the server asks for. */
class Editor {
  #content = '';
  #version = 1;

  constructor(client, uri, workload) {
    const lines = workload.before.split('\n');
    Object.assign(this, { client, uri, workload, line: lines.length - 1, column: lines.at(-1).length });
  }

  get text() {
    const { before, lineTail = '', after } = this.workload;
    return `${before}${this.#content}${lineTail}\n${after}`;
  }

  #at(character) {
    return { line: this.line, character: this.column + character };
  }

  write(content) {
    const kept = content.startsWith(this.#content) ? this.#content.length : 0;
    const edit = {
      range: { start: this.#at(kept), end: this.#at(this.#content.length) },
      text: content.slice(kept),
    };
    this.#content = content;
    const sync = this.client.capabilities.textDocumentSync;
    const change = (sync.change ?? sync) === INCREMENTAL_SYNC ? edit : { text: this.text };
    this.client.notify('textDocument/didChange', {
      textDocument: { uri: this.uri, version: ++this.#version },
      contentChanges: [change],
    });
  }

  diagnose(content) {
    return this.client.diagnosticsAfter(this.uri, () => this.write(content));
  }

  async complete(content) {
    this.write(content);
    const answer = await this.client.request('textDocument/completion', {
      textDocument: { uri: this.uri },
      position: this.#at(content.length),
    });
    return answer?.items ?? answer ?? [];
  }
}

export async function startEditor(command, folder, file, workload) {
  const client = new LspClient(command);
  client.answers['workspace/configuration'] = ({ items }) => items.map(() => null);
  const editor = new Editor(client, pathToFileURL(join(folder, file)).href, workload);
  writeFileSync(join(folder, file), editor.text);
  await client.initialize({
    rootUri: pathToFileURL(folder).href,
    capabilities: { textDocument: { diagnostic: {} } },
  });
  const diagnostics = await client.diagnosticsAfter(editor.uri, () => client.open(editor.uri, editor.text));
  assert.equal(errorsIn(diagnostics)[0]?.message, undefined, `${file} is valid`);
  return editor;
}

async function keyFigures(what, { typed }, press) {
  const times = [];
  for (let length = 1; length <= typed.length; length++)
    times.push((await timed(() => press(typed.slice(0, length)))).ms);
  return {
    [`key to ${what}, median ms`]: quantile(times, 0.5),
    [`key to ${what}, p95 ms`]: quantile(times, 0.95),
  };
}

async function diagnosticFigures(editor) {
  const { workload, uri } = editor;
  const figures = await keyFigures('diagnostics', workload, (content) => editor.diagnose(content));
  const [first] = errorsIn(await editor.diagnose(workload.mistake));
  assert.equal(first?.range.start.line, editor.line, `the mistake in ${uri} is reported on its line`);
  assert.equal(
    errorsIn(await editor.diagnose(workload.typed))[0]?.message,
    undefined,
    `${uri} is valid again`,
  );
  return figures;
}

export async function measureTyping(command, folder, file, workload, { diagnoses }) {
  const starts = [];
  for (let run = 0; run < STARTS; run++) {
    await starts.at(-1)?.result.client.stop();
    starts.push(await timed(() => startEditor(command, folder, file, workload)));
  }
  const editor = starts.at(-1).result;
  const figures = {
    'spawn to diagnostics, ms': quantile(
      starts.map(({ ms }) => ms),
      0.5,
    ),
    ...(diagnoses && (await diagnosticFigures(editor))),
    ...(await keyFigures('completion', workload, (content) => editor.complete(content))),
  };
  const items = await editor.complete(workload.prefix);
  assert.ok(
    items.some(({ label }) => label === workload.offered),
    `${workload.offered} is offered in ${file}`,
  );
  figures['peak memory, MB'] = megabytes(editor.client.process, 'VmHWM');
  await editor.client.stop();
  return figures;
}
