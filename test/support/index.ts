// Checks for the tests of languages and hosts. Each takes a file name, which picks the language, and a
// marked text: `‸` is the cursor and `«...»` a span. A text that starts with a line break is dedented.
import { expect } from 'vitest';
import { toMarkdown } from '../../server/src/core/features/markup';
import { applyEdits, insert, replace, span, textOf } from '../../server/src/core/text/span';
import * as assist from '../../server/src/workspace/features/assist';
import { callableAt, incomingCalls, outgoingCalls } from '../../server/src/workspace/features/calls';
import { colours } from '../../server/src/workspace/features/colours';
import { fixAll } from '../../server/src/workspace/features/fixes';
import { formatFile } from '../../server/src/workspace/features/format';
import { definitions, references, relatedPlaces } from '../../server/src/workspace/features/navigation';
import { followMoves, rename, type FileEdits } from '../../server/src/workspace/features/rename';
import { folds, outline } from '../../server/src/workspace/features/structure';
import { nearestFirst, trials } from '../../server/src/workspace/features/trials';
import type { Location } from '../../server/src/workspace/unit';
import { join } from 'node:path';
import { open, type Fixture, type Options } from './fixture';
import { dedent, markSpans } from './markers';

export { dedent, open, type Options };

/** Each diagnostic is marked in the text, and listed in order as `error NURU_P001`. No list means none. */
export function expectDiagnostics(name: string, marked: string, expected: string[] = [], options?: Options) {
  const { diagnostics, document, marks } = open(name, marked, options);
  const messages = diagnostics.map(({ message }) => message).join('\n');
  expect(
    diagnostics.map(({ severity, rule }) => `${severity} ${rule.code}`),
    messages,
  ).toEqual(expected);
  expect(
    markSpans(
      document.text,
      diagnostics.map((found) => found.span),
    ),
  ).toBe(marks[name]!.withSpans);
}

/** As `error NURU_P001`, for tests that do not care where. */
export const findingsOf = (name: string, text: string, options?: Options) =>
  open(name, text, options).diagnostics.map(({ severity, rule }) => `${severity} ${rule.code}`);

export const messagesOf = (name: string, text: string, options?: Options) =>
  open(name, text, options).diagnostics.map(({ message }) => message);

/** Applies the first fix, or the first whose title holds `title`; of the diagnostics at the cursor if there is one. */
export function expectFix(
  name: string,
  before: string,
  after: string,
  options?: Options & { title?: string },
) {
  const { diagnostics, document, marks } = open(name, before, options);
  const { cursor } = marks[name]!;
  const fix = diagnostics
    .filter(({ span: { start, end } }) => cursor === undefined || (start <= cursor && cursor <= end))
    .flatMap(({ fixes }) => fixes)
    .find(({ title }) => title.includes(options?.title ?? ''));
  expect(fix, 'a fix is offered').toBeDefined();
  expect(applyEdits(document.text, fix!.edits)).toBe(dedent(after));
}

export function afterFixAll(name: string, text: string, options?: Options) {
  const { workspace, document } = open(name, text, options);
  return fixAll(workspace, document).text;
}

/** As Markdown. If the text marks a span, the hover must cover just that. */
export function hoverAt(name: string, marked: string, options?: Options) {
  const { analysis, cursor, marks, document } = open(name, marked, options);
  const found = assist.hover(analysis, cursor);
  const { withSpans } = marks[name]!;
  if (withSpans !== document.text)
    expect(markSpans(document.text, found ? [found.span] : [])).toBe(withSpans);
  return found && toMarkdown(found.markup, found.language);
}

/** The labels that match what is typed, best first. */
export function completionsAt(name: string, marked: string, options?: Options) {
  const { analysis, cursor } = open(name, marked, options);
  const items = assist.complete(analysis, cursor)?.items ?? [];
  return items.toSorted((a, b) => (a.rank ?? 5) - (b.rank ?? 5)).map(({ label }) => label);
}

/** The text after the item is accepted, with a snippet's placeholders left as they are. */
export function afterAccepting(name: string, marked: string, label: string, options?: Options) {
  const { analysis, cursor, document } = open(name, marked, options);
  const found = assist.complete(analysis, cursor);
  expect(found?.items.map((item) => item.label)).toContain(label);
  const { insert: inserted = label, extraEdits = [] } = found!.items.find((item) => item.label === label)!;
  const text = [inserted].flat().map((part) => (typeof part === 'string' ? part : part.placeholder));
  return applyEdits(document.text, [...extraEdits, replace(found!.span, text.join(''))]);
}

/** The label, with the active parameter marked. */
export function signatureAt(name: string, marked: string, options?: Options) {
  const { analysis, cursor } = open(name, marked, options);
  const found = assist.signatureHelp(analysis, cursor);
  return (
    found &&
    markSpans(
      found.label,
      found.parameters.filter((_, index) => index === found.activeParameter),
    )
  );
}

/** The text with each hint put in as `«hint»`. */
export function withInlayHints(name: string, text: string, options?: Options) {
  const { analysis, document } = open(name, text, options);
  const hints = assist.inlayHints(analysis, span(0, document.text.length));
  return applyEdits(
    document.text,
    hints.map(({ offset, label }) => insert(offset, `«${label}»`)),
  );
}

/** As `text -> relative/path`. */
export function linksOf(name: string, text: string, options?: Options) {
  const { analysis, document, nameOf } = open(name, text, options);
  return assist.links(analysis).map((link) => `${textOf(document.text, link.span)} -> ${nameOf(link.path)}`);
}

/** As `kind name`, with two spaces for each level. */
export function outlineOf(name: string, text: string, options?: Options) {
  const list = (entries: ReturnType<typeof outline>, indent: string): string[] =>
    entries.flatMap((entry) => [
      `${indent}${entry.kind} ${entry.name}`,
      ...list([...(entry.children ?? [])], `${indent}  `),
    ]);
  return list(outline(open(name, text, options).analysis), '');
}

/** As `1-3`, in lines from 1. */
export const foldsOf = (name: string, text: string, options?: Options) =>
  folds(open(name, text, options).analysis).map(
    ({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`,
  );

/** As `kind text`. */
export function tokensOf(name: string, text: string, options?: Options) {
  const { analysis, document } = open(name, text, options);
  return colours(analysis, analysis.units).map(
    (token) => `${token.kind} ${textOf(document.text, token.span)}`,
  );
}

const expectPlaces =
  (find: (fixture: Fixture) => readonly Location[]) => (name: string, marked: string, options?: Options) => {
    const fixture = open(name, marked, options);
    const found = find(fixture);
    for (const [path, { text, withSpans }] of Object.entries(fixture.marks)) {
      const spans = found
        .filter(({ document }) => fixture.nameOf(document) === path)
        .map((place) => place.span);
      expect(markSpans(text, spans), path).toBe(withSpans);
    }
  };

// These four want exactly the places that are marked, in any of the files.
export const expectDefinition = expectPlaces(({ analysis, cursor }) => definitions(analysis, cursor));
export const expectReferences = expectPlaces(({ analysis, cursor }) => references(analysis, cursor));
export const expectTypeDefinition = expectPlaces(({ analysis, cursor }) =>
  relatedPlaces(analysis, cursor, 'typeDefinition'),
);
export const expectImplementations = expectPlaces(({ analysis, cursor }) =>
  relatedPlaces(analysis, cursor, 'implementations'),
);

/** The names of those that call, and are called by, the function at the cursor. */
export function callsAt(name: string, marked: string, options?: Options) {
  const { analysis, cursor, workspace } = open(name, marked, options);
  const { unit, callable } = callableAt(analysis, cursor)!;
  const names = (find: typeof incomingCalls) =>
    find(workspace.analyze(unit.document), callable.nameSpan.start).map(({ other }) => other.callable.name);
  return { incoming: names(incomingCalls), outgoing: names(outgoingCalls) };
}

const changedFiles = ({ nameOf }: Fixture, edits: FileEdits | undefined) =>
  Object.fromEntries(
    [...(edits ?? [])].map(([document, changes]) => [nameOf(document), applyEdits(document.text, changes)]),
  );

/** The new text of each file that changes. A refusal is thrown. */
export function afterRename(name: string, marked: string, newName: string, options?: Options) {
  const fixture = open(name, marked, options);
  return changedFiles(fixture, rename(fixture.analysis, fixture.cursor, newName));
}

/** The new text of each file that changes, under its old name. */
export function afterMove(name: string, text: string, move: { from: string; to: string }, options?: Options) {
  const fixture = open(name, text, options);
  const { workspace, document, folder, analysis } = fixture;
  const units = workspace.allUnits(document, analysis.ownUnit!.language);
  return changedFiles(
    fixture,
    followMoves(units, [{ from: join(folder, move.from), to: join(folder, move.to) }]),
  );
}

export function afterOrganizeImports(name: string, text: string, options?: Options) {
  const unit = open(name, text, options).analysis.ownUnit!;
  return applyEdits(unit.text, unit.language.organizeImports?.(unit)?.edits ?? []);
}

/** A refusal is thrown. */
export function formatted(name: string, text: string, options?: Options) {
  const { analysis, document } = open(name, text, options);
  return applyEdits(document.text, formatFile(analysis));
}

/** Tries the target at the cursor, or else the first. */
export function tryOut(name: string, marked: string, input = '', options?: Options) {
  const { analysis, marks } = open(name, marked, options);
  const [trial] = nearestFirst(trials(analysis), marks[name]!.cursor ?? 0);
  expect(trial, 'there is something to try').toBeDefined();
  return trial!.run(input);
}
