import { memoize } from '../../../../core/memoize';
import { nearestName } from '../../../../core/text/suggest';
import { builtinValues } from '../../vocabulary/builtins';
import { TAGS } from '../../vocabulary/builtins/html';
import type { Program } from '../../modules/program';
import type { Meaning } from '../../modules/world';
import type { Search } from '../reporter';
import { isDeclared, nominalOf } from '../resolution/declared-names';
import { BUILTIN_TYPE_NAMES } from '../resolution/written-types';

const KINDS: Readonly<
  Record<Exclude<Search['among'], 'exports'>, (meaning: Meaning | undefined) => boolean>
> = {
  values: (meaning) => !isDeclared(meaning, 'interface', 'service'),
  types: (meaning) => nominalOf(meaning) !== undefined,
  builders: (meaning) => isDeclared(meaning, 'type', 'derived', 'config', 'component'),
  structs: (meaning) => isDeclared(meaning, 'type', 'derived'),
  interfaces: (meaning) => isDeclared(meaning, 'interface'),
  functions: (meaning) => isDeclared(meaning, 'function'),
  aliases: (meaning) => meaning?.kind === 'module',
};

/** `Light.Red` for `Red`. */
function qualifiedVariant(program: Program, variant: string): string | undefined {
  const owner = program.main.names().find((name) => {
    const meaning = program.lookup(program.entry, name);
    return (
      isDeclared(meaning, 'enum') &&
      meaning.node.variants.some((candidate) => candidate.name.text === variant)
    );
  });
  return owner && `${owner}.${variant}`;
}

function search(
  program: Program,
  { name: { text }, among, module = program.entry }: Search,
): string | undefined {
  if (among === 'exports') return nearestName(text, program.exportedNames(module));
  const declared = program.main.names().filter((name) => KINDS[among](program.lookup(module, name)));
  if (among === 'types') return nearestName(text, [...declared, ...BUILTIN_TYPE_NAMES]);
  if (among === 'builders') return nearestName(text, [...declared, ...TAGS]);
  if (among !== 'values') return nearestName(text, declared);
  return (
    qualifiedVariant(program, text) ?? nearestName(text, [...declared, ...builtinValues().keys(), ...TAGS])
  );
}

/** A search reads every name of a file, so only this many are made for one report. */
const MOST_SEARCHES = 30;

const answersIn = memoize<Program['epoch'], Map<string, string | undefined>>(() => new Map());

/** Finds the top-level names that unknown ones most likely misspell. */
export function suggester(program: Program): (wanted: Search) => string | undefined {
  const answers = answersIn(program.epoch);
  const asked = new Set<string>();
  return (wanted) => {
    const key = `${wanted.name.text} ${wanted.among} ${wanted.module}`;
    if (!asked.has(key) && asked.size >= MOST_SEARCHES) return undefined;
    asked.add(key);
    if (!answers.has(key)) answers.set(key, search(program, wanted));
    return answers.get(key);
  };
}
