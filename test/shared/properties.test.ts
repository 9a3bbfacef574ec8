import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { span } from '../../server/src/core/text/span';
import { languages } from '../../server/src/languages';
import * as assist from '../../server/src/workspace/features/assist';
import { colours } from '../../server/src/workspace/features/colours';
import { references, relatedPlaces } from '../../server/src/workspace/features/navigation';
import { folds, outline, selections } from '../../server/src/workspace/features/structure';
import { trials } from '../../server/src/workspace/features/trials';
import { open, type Fixture } from '../support/fixture';
import { casesOf, isOwnFile, ownFileName, samplesOf } from '../support/cases';
import { applyRandomEdit, edits, mutants, noise, runs } from '../support/random';

const seen = ({ diagnostics }: Fixture) =>
  diagnostics.map(({ rule, severity, span: at, message }) => [rule.code, severity, at, message]);

const coloursOf = ({ analysis }: Fixture) =>
  analysis.ownUnit?.parse.captures('highlights').map(({ name, span: at }) => `${name} ${at.start} ${at.end}`);

/** Any exception fails the test, as faults are not contained here. */
function useEveryFeature(file: string, text: string, at: number) {
  const { analysis, diagnostics, document } = open(file, text, { verbatim: true });
  const offset = at % (text.length + 1);
  assist.complete(analysis, offset)?.items.forEach((item) => item.documentation?.());
  assist.signatureHelp(analysis, offset);
  assist.inlayHints(analysis, span(0, text.length));
  relatedPlaces(analysis, offset, 'typeDefinition');
  folds(analysis);
  trials(analysis)[0]?.run('go a -b');
  const spans = [
    ...diagnostics.flatMap((found) => [found, ...found.fixes.flatMap((fix) => fix.edits)]),
    ...[assist.hover(analysis, offset) ?? [], assist.links(analysis), outline(analysis)].flat(),
    ...references(analysis, offset),
    ...colours(analysis, analysis.units),
  ].map((found) => found.span);
  const outside = [...spans, ...selections(analysis, offset)].filter(
    ({ start, end }) => !(0 <= start && start <= end && end <= text.length),
  );
  document.releaseTrees();
  expect(outside).toEqual([]);
}

describe.each(languages)('$id', (language) => {
  const file = ownFileName(language);
  const samples = samplesOf(language);

  test('a series of edits gives the diagnostics and colours of a fresh parse', () => {
    const texts = fc
      .array(fc.constantFrom(...samples), { minLength: 1, maxLength: 6 })
      .map((parts) => parts.join('\n'));
    const property = fc.property(
      texts,
      fc.array(edits(samples), { minLength: 1, maxLength: 12 }),
      (text, series) => {
        const edited = open(file, text, { verbatim: true });
        seen(edited);
        for (const edit of series) {
          edited.change(applyRandomEdit(edited.document.text, edit));
          const fresh = open(file, edited.document.text, { verbatim: true });
          expect(seen(edited), JSON.stringify(edited.document.text)).toEqual(seen(fresh));
          expect(coloursOf(edited), JSON.stringify(edited.document.text)).toEqual(coloursOf(fresh));
          fresh.document.releaseTrees();
        }
        edited.document.releaseTrees();
      },
    );
    fc.assert(property, runs(100));
  });

  test('no feature fails on random bytes or on mutated text', () => {
    const property = fc.property(fc.oneof(noise, mutants(samples)), fc.nat(), (text, at) =>
      useEveryFeature(file, text, at),
    );
    fc.assert(property, runs(300));
  });

  const hosted = casesOf(language).filter((testCase) => !isOwnFile(language, testCase.file));
  const fenced = samples.map(
    (sample) => `- Example\n\n  ~~~${language.id}\n${sample.replace(/^/gm, '  ')}\n  ~~~\n`,
  );
  const hosts = [
    { file: 'notes.md', texts: fenced },
    ...(hosted[0] ? [{ file: hosted[0].file, texts: hosted.map(({ text }) => text) }] : []),
  ];
  test.each(hosts)('no feature fails on mutated text in $file', (host) => {
    fc.assert(
      fc.property(mutants(host.texts), fc.nat(), (text, at) => useEveryFeature(host.file, text, at)),
      runs(100),
    );
  });
});
