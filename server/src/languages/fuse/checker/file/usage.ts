import { didYouMean, type Finding } from '../../../../core/diagnostics/rule';
import { memoize } from '../../../../core/memoize';
import { shift } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { CAPABILITIES } from '../../vocabulary/builtins/capabilities';
import { wordsOf } from '../../reading/expressions';
import { removeFromLine, removeImport } from '../../modules/edits';
import type { Link, Module } from '../../modules/module';
import type { Program } from '../../modules/program';
import { missingCapability, unknownCapability } from '../../rules/effects';
import { unusedCapability, unusedImport } from '../../rules/lints';
import { duplicateName } from '../../rules/names';
import type { Name } from '../../syntax';
import { fromSummaries } from '../cache';
import { repeatsIn } from '../repeats';
import type { ItemFinding } from '../reporter';

const importsUsedByItem = fromSummaries(({ usedNames }, item, program) => {
  if (item.declaration?.kind === 'import') return [];
  const names = item.brokenLines.length > 0 ? [...wordsOf(item).keys()] : usedNames;
  return names.filter((name) => program.main.imported().has(name));
});

const usedNamesOf = memoize(
  (program: Program): ReadonlySet<string> =>
    new Set(importsUsedByItem(program).flatMap(({ found }) => found)),
);

/** A broken line may need any. */
const capabilitiesUsedByItem = fromSummaries(({ usedCapabilities }, item) =>
  item.brokenLines.length > 0 ? [...CAPABILITIES.keys()] : usedCapabilities,
);

/** Loading a module is a use in itself if that adds methods, routes, migrations or tests to the program. */
function actsWhenLoaded(program: Program, first: Module): boolean {
  const reached = new Set([first]);
  for (const { contents, links } of reached) {
    const { impls, entryPoints } = contents;
    if (
      impls.length + entryPoints.length > 0 ||
      contents.declarations().some(({ node }) => node.kind === 'service')
    )
      return true;
    for (const module of links.map((link) => program.moduleOf(link)))
      if (module && module !== program.main) reached.add(module);
  }
  return false;
}

/** The names of an import that can go without changing the program. */
export function unusedNamesOf(program: Program, link: Link): Name[] {
  const used = usedNamesOf(program);
  const unused = link.names.filter(
    ({ text }) => !used.has(text) && program.lookup(program.entry, text)?.kind !== 'unresolved',
  );
  const module = program.moduleOf(link);
  if (!module || unused.length < link.names.length) return unused;
  const isLoadedAnyway = program.main.links.some(
    (other) => program.moduleOf(other) === module && other.names.some(({ text }) => used.has(text)),
  );
  return !isLoadedAnyway && actsWhenLoaded(program, module) ? [] : unused;
}

export function* checkUnusedImports(program: Program): Iterable<Finding> {
  for (const link of program.main.links) {
    for (const name of unusedNamesOf(program, link)) {
      const fixes = [
        {
          title: `Remove the import of ${quote(name.text)}`,
          safety: 'unsafe',
          edits: [removeImport(program, link, name)],
        } as const,
      ];
      yield {
        rule: unusedImport,
        span: shift(name.span, link.from.start),
        message: `${quote(name.text)} is imported but never used.`,
        fixes,
      };
    }
  }
}

/** One line mends every call that lacks a capability, so only the first is blamed, and none if that line is at fault. */
export function capabilityEchoes({ main: { contents } }: Program): (finding: ItemFinding) => boolean {
  const isLineWrong =
    contents.requirements.some(({ item }) => item.brokenLines.length > 0) ||
    contents.capabilities.some((name) => !CAPABILITIES.has(name)) ||
    [...CAPABILITIES.keys()].some((name) => contents.shape.doubtfulNames.has(name));
  const blamed = new Set<string>();
  return ({ rule, severity, fixes }) => {
    if (rule !== missingCapability) return false;
    const key = JSON.stringify([severity, fixes?.[0]?.needs]);
    return isLineWrong || blamed.has(key) || !blamed.add(key);
  };
}

export function* checkCapabilities(program: Program): Iterable<Finding> {
  const listed = program.main.contents.requirements.flatMap(({ node, start }) => {
    const spans = node.capabilities.map(({ span }) => shift(span, start));
    return node.capabilities.map(({ text, span }, index) => {
      const edits = [removeFromLine(program.unit.text, shift(node.span, start), spans, index)];
      return {
        text,
        span: shift(span, start),
        removal: { title: `Remove ${quote(text)}`, safety: 'unsafe', edits } as const,
      };
    });
  });
  for (const [{ text, span, removal }, related] of repeatsIn(listed))
    yield {
      rule: duplicateName,
      span,
      related,
      message: `${quote(text)} is already required. Remove this one.`,
      fixes: [{ ...removal, safety: 'safe' }],
    };
  for (const { text, span, removal } of listed) {
    if (!CAPABILITIES.has(text)) {
      const { hint, fixes } = didYouMean(text, span, CAPABILITIES.keys());
      const advice = hint || ` There are ${listOf([...CAPABILITIES.keys()].map(quote), 'and')}.`;
      yield { rule: unknownCapability, span, message: `${quote(text)} is no capability.${advice}`, fixes };
    } else if (!capabilitiesUsedByItem(program).some(({ found }) => found.includes(text)))
      yield {
        rule: unusedCapability,
        span,
        message: `Nothing in this file needs ${quote(text)}.`,
        fixes: [removal],
      };
  }
}
