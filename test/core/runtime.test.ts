import { expect, onTestFinished, test, vi } from 'vitest';
import { applyRules, defineRule } from '../../server/src/core/diagnostics/rule';
import { onFault } from '../../server/src/core/faults';
import { ParsedText } from '../../server/src/core/syntax/parsed-text';
import { grammarNamed, loadedGrammars, startRuntime } from '../../server/src/core/syntax/runtime';
import { span } from '../../server/src/core/text/span';
import { languageNamed } from '../../server/src/workspace/file-types';
import { findingsOf, open } from '../support';

function recordFaults() {
  const tasks: string[] = [];
  const before = onFault((task) => tasks.push(task));
  onTestFinished(() => void onFault(before));
  return tasks;
}

test('an edit lowers only the item that it changes', () => {
  const lowered: string[] = [];
  const parsed = new ParsedText({
    ...languageNamed('nuru')!,
    lower: (node) => lowered.push(node.text.trim()),
    assemble: (items) => items,
  });
  parsed.update('one\ntwo\nthree\nfour\n');
  lowered.length = 0;
  parsed.update('one\ntwo {a}\nthree\nfour\n');
  parsed.release();
  expect(lowered).toEqual(['two {a}']);
});

test('every tree is deleted, also when a limit ends the analysis', () => {
  const parse = vi.spyOn(grammarNamed('kaish'), 'parse');
  onTestFinished(() => parse.mockRestore());
  const fixture = open('a.kai', 'echo a');
  for (const text of ['echo b', `echo ${'$(a '.repeat(2000)}`, 'echo `c`']) {
    fixture.change(text);
    expect(fixture.diagnostics.length).toBe(text === 'echo b' ? 0 : 1);
  }
  fixture.workspace.close(fixture.document);
  // A deleted tree's address is zero.
  expect(parse.mock.results.map(({ value }) => value[0]).filter(Boolean)).toEqual([]);
  expect(parse).toHaveBeenCalled();
});

test('a trap in wasm costs one analysis, and a new runtime takes over', async () => {
  const faults = recordFaults();
  const damaged = grammarNamed('nuru');
  vi.spyOn(damaged['parser'], 'parse').mockImplementationOnce(() => {
    throw new WebAssembly.RuntimeError('unreachable');
  });
  const fixture = open('a.nuru', 'deploy <env>');
  expect(fixture.diagnostics).toMatchObject([{ message: expect.stringContaining('parser failed') }]);
  await vi.waitFor(() => expect(grammarNamed('nuru')).not.toBe(damaged), 60_000);
  fixture.change('deploy <name>');
  expect(fixture.diagnostics).toMatchObject([{ rule: { code: 'NURU_P001' } }]);
  expect(faults).toEqual(['analysis']);
});

test('an exception in one rule costs only that rule', () => {
  const faults = recordFaults();
  const rule = (code: string, check: () => { span: ReturnType<typeof span>; message: string }[]) =>
    defineRule({ code, severity: 'error', docs: { summary: '', why: '', bad: '', good: '' }, check });
  const found = applyRules(
    [rule('FAILS', () => JSON.parse('')), rule('WORKS', () => [{ span: span(0), message: '' }])],
    undefined,
  );
  expect([faults, found.map(({ rule: { code } }) => code)]).toEqual([['FAILS'], ['WORKS']]);
});

test('a host file with no trace of our languages loads no grammar', async () => {
  await startRuntime();
  const hosts = {
    'a.cs': 'app.Map("/<a>", f);',
    'a.rs': 'Command::new("<a");',
    'a.sh': 'curl -O required',
    'a.md': '```js\n<a\n```',
  };
  expect(Object.entries(hosts).flatMap(([name, text]) => findingsOf(name, text))).toEqual([]);
  expect(loadedGrammars()).toEqual([]);
});
