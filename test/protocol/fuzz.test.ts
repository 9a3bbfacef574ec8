import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lines } from '../../server/src/core/text/lines';
import { languages } from '../../server/src/languages';
import { casesOf, ownFileName, samplesOf } from '../support/cases';
import { applyRandomEdit, edits, runs } from '../support/random';
import { startEditor } from './editor';

const METHODS =
  `diagnostic hover completion signatureHelp inlayHint documentSymbol foldingRange selectionRange
  semanticTokens/full semanticTokens/range definition typeDefinition implementation references documentHighlight
  prepareRename rename prepareCallHierarchy documentLink formatting codeAction codeLens`.split(/\s+/);
const REFUSED = -32803;

const isInside = (outer, inner) =>
  [
    [outer.start, inner.start],
    [inner.end, outer.end],
  ].every(([a, b]) => (a.line - b.line || a.character - b.character) <= 0);

/** What makes editors fail a request while the user types. */
function expectWellFormed(method: string, answer, position) {
  const check = (symbol) => {
    expect([symbol.name.trim() !== '', isInside(symbol.range, symbol.selectionRange)]).toEqual([true, true]);
    symbol.children.forEach(check);
  };
  if (method === 'documentSymbol') answer?.forEach(check);
  if (method !== 'completion') return;
  for (const {
    textEdit: { range },
  } of answer?.items ?? []) {
    expect([
      range.start.line === range.end.line,
      isInside(range, { start: position, end: position }),
    ]).toEqual([true, true]);
  }
}

test.each(languages)('random requests on mutated $id documents are all answered', async (language) => {
  const editor = await startEditor();
  const samples = samplesOf(language);
  const documents = [...casesOf(language), ...samples.map((text) => ({ file: ownFileName(language), text }))];
  const steps = fc.array(fc.tuple(edits(samples), fc.constantFrom(...METHODS), fc.nat(40)), { minLength: 4 });

  const property = fc.asyncProperty(
    fc.constantFrom(...documents),
    steps,
    async ({ file, text: original }, series) => {
      const buffer = editor.open(file, '');
      let text = original;
      for (const [edit, method, distance] of series) {
        const offset = (edit.at % (text.length + 1)) + distance;
        text = applyRandomEdit(text, edit);
        buffer.change({ text });
        const position = new Lines(text).positionAt(offset);
        const range = { start: { line: 0, character: 0 }, end: position };
        const params = {
          position,
          positions: [position],
          range,
          newName: edit.inserted,
          context: { diagnostics: [] },
        };
        const answer = await buffer
          .ask(method, params)
          .catch((error) => (error.code === REFUSED ? null : Promise.reject(error)));
        expectWellFormed(method, answer, position);
      }
      buffer.close();
      expect(editor.received('window/logMessage').map(({ message }) => message)).toEqual([]);
    },
  );
  await fc.assert(property, { ...runs(40), endOnFailure: true });
});
