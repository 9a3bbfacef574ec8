import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { languageNamed } from '../../server/src/workspace/file-types';
import { ownFileName } from '../support/cases';
import { startEditor } from './editor';
import { FEATURES, FILES } from './feature-table';

test('the marks in docs/features.md are exactly the cases that are tested', () => {
  const table = /^\| Feature +\| Nuru[^]*?\n\n/m.exec(readFileSync('docs/features.md', 'utf8'))![0];
  const [head, , ...rows] = table
    .trim()
    .split('\n')
    .map((row) => row.split('|').map((cell) => cell.trim()));
  const marked = rows.flatMap((row) =>
    row.flatMap((cell, at) => (cell === '✓' ? `${row[1]}: ${head[at].toLowerCase()}` : [])),
  );
  const tested = Object.entries(FEATURES).flatMap(([name, { cases }]) =>
    Object.keys(cases).map((id) => `${name}: ${id}`),
  );
  expect(marked.sort()).toEqual(tested.sort());
});

describe.each(Object.entries(FEATURES))('%s', (_, { use, cases }) => {
  test('in each language that has it', async () => {
    const editor = await startEditor({ files: FILES });
    for (const [id, [text, gist]] of Object.entries(cases)) {
      const buffer = editor.open(ownFileName(languageNamed(id)!), text);
      expect.soft(await use(buffer, editor).catch(String), id).toEqual(gist);
      buffer.close();
    }
  });
});
