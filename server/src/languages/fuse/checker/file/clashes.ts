import { basename } from 'node:path';
import type { Finding, Related } from '../../../../core/diagnostics/rule';
import { memoize } from '../../../../core/memoize';
import { shift, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { implName, type Contents, type Located } from '../../modules/contents';
import { removeImport } from '../../modules/edits';
import type { Epoch } from '../../modules/epoch';
import { packageRoot } from '../../modules/manifest';
import type { Link, Module } from '../../modules/module';
import type { Program } from '../../modules/program';
import { lookupPath, type Declared } from '../../modules/world';
import { duplicateImport, duplicateSymbol } from '../../rules/imports';
import { duplicateImpl, orphanImpl } from '../../rules/interfaces';
import { SHOWN_BY_SPECIFICATION } from '../../rules/levels';
import { repeatedDeclaration } from '../../rules/lints';
import { duplicateName } from '../../rules/names';
import type { Declaration, ImplDeclaration, Name } from '../../syntax';
import { isDeclared } from '../resolution/declared-names';
import { repeatsIn } from '../repeats';
import { STANDARD_ERRORS } from '../../modules/sources';

const nameOf = ({ node, start }: Located<Declaration & { name: Name }>): Name => ({
  text: node.name.text,
  span: shift(node.name.span, start),
});

const firstAt = (span: Span, source?: Module['unit']): Related[] => [
  { span, source, message: 'The other one is here.' },
];

function taken(name: Name, other: Span): Finding {
  const message = `This file already has something called ${quote(name.text)}. Rename or remove one of them.`;
  return { rule: duplicateName, span: name.span, message, related: firstAt(other) };
}

function* checkImportedName(program: Program, link: Link, name: Name): Iterable<Finding> {
  const { contents, imported } = program.main;
  const own = contents.declaration(name.text);
  const first = imported().get(name.text);
  const span = shift(name.span, link.from.start);
  const fixes = [
    {
      title: `Remove the import of ${quote(name.text)}`,
      safety: 'unsafe',
      edits: [removeImport(program, link, name)],
    } as const,
  ];
  if (first && first.name !== name) {
    const other = shift(first.name.span, first.link.from.start);
    const message = `${quote(name.text)} is imported twice. Remove one, or reach it through an alias of its module.`;
    if (link.from.node.braces && first.link.from.node.braces)
      yield { rule: duplicateImport, span, message, related: firstAt(other), fixes };
    else yield { ...taken({ ...name, span }, other), fixes };
  } else if (own?.node.kind === 'function' && link.from.node.braces) {
    const message = `FUSE 1.1.0 refuses an import with the name of the file's own function ${quote(name.text)}. Remove the import.`;
    yield {
      rule: duplicateName,
      span,
      message,
      related: firstAt(nameOf(own).span),
      fixes,
      severity: SHOWN_BY_SPECIFICATION,
    };
  } else if (own)
    yield own.start > span.start ? taken(nameOf(own), span) : taken({ ...name, span }, nameOf(own).span);
}

function* checkNamespace(program: Program): Iterable<Finding> {
  const { contents, links, imported } = program.main;
  for (const later of contents.redeclarations) {
    const first = contents.declaration(later.node.name.text);
    if (first) yield taken(nameOf(later), nameOf(first).span);
  }
  for (const link of links)
    for (const name of link.names)
      if (contents.declares(name.text) || imported().get(name.text)?.name !== name)
        yield* checkImportedName(program, link, name);
  const entryPoints = contents.entryPoints.map((entry) => ({
    ...nameOf(entry),
    text: `${entry.node.kind} "${entry.node.name.text}"`,
  }));
  for (const [{ text, span }, related] of repeatsIn(entryPoints))
    yield {
      rule: repeatedDeclaration,
      span,
      related,
      message: `This file already has ${quote(text)}. Give this one another name.`,
    };
}

/** The names that must be unique in the whole program. */
export const globalNamesOf = memoize((contents: Contents): Located<Declaration & { name: Name }>[] => [
  ...contents
    .declarations()
    .filter(({ node }) => !['function', 'component', 'interface'].includes(node.kind)),
  ...contents.entryPoints.filter(({ node }) => node.kind === 'app'),
]);

function* checkGlobalNames(program: Program): Iterable<Finding> {
  const { main } = program;
  if (program.modules.size === 1) return;
  const firsts = new Map<string, { module: Module; declaration: Located<Declaration & { name: Name }> }>();
  for (const module of program.modules.values()) {
    for (const declaration of module.isStandard ? [] : globalNamesOf(module.contents)) {
      const { text } = declaration.node.name;
      const first = firsts.get(text);
      if (!first) firsts.set(text, { module, declaration });
      if (!first || first.module === module) continue;
      const link = program.linkTo(module);
      const span =
        first.module === main
          ? nameOf(first.declaration).span
          : link && shift(link.source.span, link.from.start);
      const files = `${first.module === main ? 'this file' : quote(basename(first.module.path))} and in ${quote(basename(module.path))}`;
      const message = `${quote(text)} is declared in ${files}. Such names must be unique in a program: rename one.`;
      if (span)
        yield {
          rule: duplicateSymbol,
          span,
          message,
          related: firstAt(nameOf(declaration).span, module.unit),
        };
    }
  }
}

function* checkImplsOf(program: Program, impls: readonly Declared<ImplDeclaration>[]): Iterable<Finding> {
  const rootOf = (module: string): string =>
    program.package && program.modules.get(module)?.unit ? packageRoot(program.unit.project, module) : module;
  const isOurs = (module: string): boolean =>
    module === program.entry || rootOf(module) === rootOf(program.entry);
  const firsts = new Map<string, Declared<ImplDeclaration>>();
  // Those of other files come first, so that the one in this file is blamed.
  for (const impl of impls.toSorted(
    (a, b) => Number(a.module === program.entry) - Number(b.module === program.entry),
  )) {
    const { node, module, start } = impl;
    const [contract, target] = [node.interface, node.target].map(({ text }) =>
      lookupPath(program, module, text),
    );
    if (!isDeclared(contract, 'interface') || target?.kind !== 'declared' || !isOurs(module)) continue;
    // The compiler tells impls apart by how they are spelled.
    const key = implName(node);
    const first = firsts.get(key);
    if (!first) firsts.set(key, impl);
    if (module !== program.entry) continue;
    const span = shift(node.header, start);
    const pair = `${quote(node.interface.text)} for ${quote(node.target.text)}`;
    if (first) {
      const related = firstAt(shift(first.node.header, first.start), program.modules.get(first.module)?.unit);
      yield {
        rule: duplicateImpl,
        span,
        related,
        message: `The package already implements ${pair}. Merge the two.`,
      };
    } else if (!isOurs(contract.module) && !isOurs(target.module) && target.module !== STANDARD_ERRORS)
      yield {
        rule: orphanImpl,
        span,
        message: `This package cannot implement ${pair}, as it declares neither. Use an interface or a type of your own.`,
      };
  }
}

const epochsWithoutClash = new WeakSet<Epoch>();

/** What is wrong between declarations rather than in any one of them. */
export function* checkClashes(program: Program): Iterable<Finding> {
  const clashes = epochsWithoutClash.has(program.epoch)
    ? []
    : [...checkNamespace(program), ...checkGlobalNames(program)];
  if (clashes.length === 0) epochsWithoutClash.add(program.epoch);
  yield* clashes;
  if (program.main.contents.impls.length === 0) return;
  for (const impls of program.implsByTarget().values()) yield* checkImplsOf(program, impls);
}
