import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Neovim, neovims } from './support/neovim';
import { repository, scratchFolder, writeFiles } from './support/places';
import { hostFiles, sampleFiles, samples } from './support/samples';

describe.each(Object.entries(neovims))('the %s Neovim', (_age, program) => {
  const project = writeFiles(scratchFolder(), {
    ...sampleFiles,
    ...hostFiles,
    'LOUD.NURU': 'deploy <env>\n',
    'health.req': 'req read https://example.org/health\n',
    'flags/quintet.json': '{}\n',
    'flags/flags.nuru': 'build -verbose\n',
  });
  const neovim = new Neovim(program, scratchFolder(), repository);
  const inFile = (file: string, lua: string) => neovim.run([join(project, file)], lua);

  test.each(Object.entries(samples))('%s has a squiggle, a hover and a completion', (id, sample) => {
    const seen = inFile(
      sample.file,
      `local underlined = user.underlined()
       user.go_to([[${sample.hover.on}]])
       local hover = user.new_window(vim.lsp.buf.hover)
       return { vim.bo.filetype, vim.bo.commentstring, underlined, hover, user.complete([[${sample.completion.typed}]]) }`,
    );
    expect(seen).toEqual([
      id,
      id === 'malachi' ? '' : '# %s',
      [sample.mistake],
      expect.stringMatching(sample.hover.shows),
      expect.arrayContaining([expect.stringContaining(sample.completion.offers)]),
    ]);
  });

  test.each([
    ['run-me', 'kaish', '`date`', 'ERROR'],
    ['LOUD.NURU', 'nuru', '<env>', 'ERROR'],
    ['Program.cs', 'cs', '<env>', 'ERROR'],
    ['bot.rs', 'rust', 'begins', 'ERROR'],
    ['check.sh', 'sh', 'soon', 'ERROR'],
    ['notes.md', 'markdown', '<size>', 'WARN'],
  ])('%s is a %s file with a squiggle', (file, filetype, mistake, severity) => {
    expect(inFile(file, `return { vim.bo.filetype, user.underlined('${severity}') }`)).toEqual([
      filetype,
      [mistake],
    ]);
  });

  test('a host file starts the server only once it holds one of our languages', () => {
    const seen = inFile(
      'Plain.cs',
      `local is_started = vim.lsp.get_client_by_id(1) ~= nil
       vim.fn.setline(1, 'NuruApp.CreateBuilder().Map("deploy <env>");')
       vim.cmd('doautocmd TextChanged')
       return { is_started, user.underlined() }`,
    );
    expect(seen).toEqual([false, ['<env>']]);
  });

  test("formatting, semantic tokens and the rename of host code are left to the host's server", () => {
    const seen = inFile(
      'Program.cs',
      `user.underlined()
       user.go_to('app =')
       local outside = vim.tbl_map(user.providers, { 'textDocument/formatting', 'textDocument/rename' })
       local has_tokens = user.clients()[1].server_capabilities.semanticTokensProvider ~= nil
       user.go_to('replicas')
       vim.lsp.buf.rename('copies')
       user.wait_for('the rename', function() return user.text():find('copies') ~= nil end)
       return { outside, has_tokens, user.text() }`,
    );
    expect(seen).toEqual([
      ['none', 'none'],
      false,
      hostFiles['Program.cs'].trim().replaceAll('replicas', 'copies'),
    ]);
  });

  test(':Quintet try asks for input and shows the report', () => {
    const report = inFile(
      'routes.nuru',
      `user.underlined()
       vim.ui.input = function(_, on_input) on_input('scale 42') end
       return user.new_window(function() vim.cmd('Quintet try') end)`,
    );
    expect(report).toMatch(/replicas.*42/);
  });

  test('a code action previews a req command, and y copies it as curl', () => {
    const seen = inFile(
      'health.req',
      `user.wait_for('the server', function() return user.clients()[1] and user.clients()[1].initialized end)
       vim.ui.select = function(actions, _, on_choice) on_choice(actions[1]) end
       local report = user.new_window(vim.lsp.buf.code_action)
       vim.cmd('normal y')
       return { report, vim.fn.getreg('"') }`,
    );
    expect(seen).toEqual([
      expect.stringContaining('GET https://example.org/health'),
      expect.stringMatching(/^curl /),
    ]);
  });

  test(':Quintet dialect changes the verdict at once', () => {
    const seen = inFile(
      'flags/flags.nuru',
      `local before = user.underlined()
       vim.cmd('Quintet dialect current')
       user.wait_for('the Error to go', function() return #vim.diagnostic.get(0) == 0 end)
       return { before, vim.fn.json_decode(vim.fn.readfile(vim.fn.expand('%:h') .. '/quintet.json')).dialect }`,
    );
    expect(seen).toEqual([['-verbose'], { nuru: 'current' }]);
  });

  test('settings come from vim.g.quintet', () => {
    const seen = neovim.run(
      [
        '--cmd',
        "lua vim.g.quintet = { settings = { quintet = { rules = { NURU_P001 = 'hint' } } } }",
        join(project, 'LOUD.NURU'),
      ],
      "return user.underlined('HINT')",
    );
    expect(seen).toEqual(['<env>']);
  });

  test.each(['routes.nuru', 'Program.cs'])(':Quintet restart replaces the server of %s', (file) => {
    const seen = inFile(
      file,
      `user.underlined()
       vim.cmd('Quintet restart')
       user.wait_for('a new server', function() return user.clients()[1] and user.clients()[1].initialized end)
       return { vim.tbl_map(function(client) return client.id end, user.clients()), user.underlined() }`,
    );
    expect(seen).toEqual([[2], ['<env>']]);
  });

  test(':Quintet parsers gives tree-sitter colours, as :checkhealth advises', () => {
    expect(neovim.run([], 'return user.health()')).toMatch(
      /OK:? Version \d.*The fuse parser is missing.*:Quintet parsers/s,
    );
    const [before, after] = inFile(
      'main.fuse',
      "local before = user.highlight_count() vim.cmd('Quintet parsers') return { before, user.highlight_count() }",
    ) as number[];
    expect(before).toBe(0);
    expect(after).toBeGreaterThan(5);
    for (const { file } of Object.values(samples)) {
      expect(inFile(file, 'return user.highlight_count()'), file).toBeGreaterThan(3);
    }
    expect(neovim.run([], 'return user.health()')).not.toMatch(/WARN|ERROR/);
  });
});
