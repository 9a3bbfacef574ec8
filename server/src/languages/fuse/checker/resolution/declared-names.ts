import type { NameKind } from '../../../../core/features/names';
import { quote } from '../../../../core/text/wording';
import type { NamedDeclaration } from '../../modules/shape';
import { lookupPath, type Declared, type Meaning } from '../../modules/world';
import type { Name } from '../../syntax';
import { INVALID, STRING, UNKNOWN, type Nominal } from '../../types/type';
import { declaredAt, type Definition } from '../definition';
import type { TypeScope } from './type-scope';

const KINDS: Readonly<
  Record<
    NamedDeclaration['kind'],
    { kind: NameKind; keyword: string; noun: string; nominal?: Nominal['kind'] }
  >
> = {
  type: { kind: 'type', keyword: 'type', noun: 'a type', nominal: 'struct' },
  derived: { kind: 'type', keyword: 'type', noun: 'a type', nominal: 'struct' },
  enum: { kind: 'enum', keyword: 'enum', noun: 'an enum', nominal: 'enum' },
  config: { kind: 'type', keyword: 'config', noun: 'a config', nominal: 'config' },
  interface: { kind: 'interface', keyword: 'interface', noun: 'an interface' },
  service: { kind: 'service', keyword: 'service', noun: 'a service' },
  function: { kind: 'function', keyword: 'fn', noun: 'a function' },
  component: { kind: 'function', keyword: 'component', noun: 'a component' },
};

export function nominalOf(meaning: Meaning | undefined): Nominal | undefined {
  const kind = meaning?.kind === 'declared' && KINDS[meaning.node.kind].nominal;
  return kind ? { kind, name: meaning.node.name.text, module: meaning.module } : undefined;
}

export const isDeclared = <Kind extends NamedDeclaration['kind']>(
  meaning: Meaning | undefined,
  ...kinds: Kind[]
): meaning is Declared<NamedDeclaration & { kind: Kind }> =>
  meaning?.kind === 'declared' && (kinds as string[]).includes(meaning.node.kind);

/** "`User` is a type", to start a message with. */
export function whatIs(name: string, meaning: Meaning): string {
  if (meaning.kind === 'declared') return `${quote(name)} is ${KINDS[meaning.node.kind].noun}`;
  return `${quote(name)} is ${meaning.kind === 'module' ? 'a module' : 'an imported file'}`;
}

/** A top-level name of `module`. The type of a function is left to `define`, as it takes its signature. */
export function defineName(module: string, name: string, meaning: Meaning): Definition {
  if (meaning.kind === 'declared') {
    const { kind, keyword } = KINDS[meaning.node.kind];
    const address = { module: meaning.module, name: meaning.node.name.text };
    return {
      name: address.name,
      kind,
      keyword,
      type: nominalOf(meaning) ?? INVALID,
      origin: declaredAt(address),
    };
  }
  const origin = declaredAt({ module, name });
  const type = meaning.kind === 'markdown' ? STRING : meaning.kind === 'json' ? UNKNOWN : INVALID;
  return { name, kind: meaning.kind === 'module' ? 'module' : 'constant', keyword: 'import', type, origin };
}

/** Looks up `Name` or `Alias.Name`, and notes what each of its parts refers to. */
export function followPath(
  { world, module, reporter }: TypeScope,
  parts: readonly Name[],
): Meaning | undefined {
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return undefined;
  const path = first === last ? first.text : parts.map(({ text }) => text).join('.');
  const meaning = lookupPath(world, module, path);
  if (!reporter) return meaning;
  const isOneName = first === last || world.lookup(module, path) !== undefined;
  const alias = isOneName ? undefined : world.lookup(module, first.text);
  if (alias?.kind === 'module') reporter.refer(first.span, defineName(module, first.text, alias));
  const span = isOneName ? { start: first.span.start, end: last.span.end } : last.span;
  if (meaning && meaning.kind !== 'unresolved') reporter.refer(span, defineName(module, path, meaning));
  return meaning;
}
