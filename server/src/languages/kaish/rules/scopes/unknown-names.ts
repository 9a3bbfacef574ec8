import { changeTo, defineRule, type Fix, type Problem } from '../../../../core/diagnostics/rule';
import { encloses, remove, shift, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { memoize } from '../../../../core/memoize';
import type { KaishUnit } from '../../model';
import { namesIn } from '../../reading/scopes/item-names';
import { findGlobal, globalNames, localsAt } from '../../reading/scopes/lookup';
import { hasUnknownSources, scriptsRunBy } from '../../reading/scopes/sources';
import { builtins } from '../../vocabulary/builtins';
import { BASH_BUILTINS, WELL_KNOWN_PROGRAMS } from '../../vocabulary/programs';
import { SPECIAL_VARIABLES } from '../../vocabulary/variables';
import { nearMiss } from './slips';
import { unknownNamesOf, type UnknownName } from './unknown-uses';

/** Each costs a look at every known name, on every key. */
const MOST_NAMES_COMPARED = 200;

/** A slip in one of these leaves a command, and no mistake of syntax. */
const COMMAND_LIKE_KEYWORDS = ['else', 'local', 'break', 'continue', 'return', 'exit'];

function withoutDeclaring(text: string, name: string, start: number): Fix[] {
  const end = start + name.length;
  if (!['declare', 'typeset', 'readonly'].includes(name) || !/^ \w+=\S/.test(text.slice(end, end + 100)))
    return [];
  if (name !== 'readonly') return [changeTo(span(start, end), 'local', 'unsafe')];
  return [{ title: 'Remove `readonly`', safety: 'unsafe', edits: [remove(span(start, end + 1))] }];
}

export const bashBuiltin = defineRule<KaishUnit>({
  code: 'KAISH_BASH_BUILTIN',
  severity: 'warning',
  docs: {
    summary: 'A command is a builtin of bash that kaish does not have.',
    why: 'kaish takes `shift`, `eval`, `trap`, `declare` and the like for programs, and fails to find them when it gets there.',
    bad: 'readonly limit=3',
    good: 'limit=3',
  },
  *check(unit) {
    for (const { name, uses } of unknownNamesOf(unit).command) {
      const instead = BASH_BUILTINS.get(name);
      if (!instead) continue;
      const message = `${quote(name)} is a builtin of bash. kaish has none such, and fails here. ${instead}`;
      for (const use of uses)
        yield { span: use, message, fixes: withoutDeclaring(unit.text, name, use.start) };
    }
  },
});

const suggestion = (use: Problem['span'], lead: string, meant: string): Problem => ({
  span: use,
  message: `${lead} Did you mean ${quote(meant)}?`,
  fixes: [changeTo(use, meant, 'unsafe')],
});

/** A function often wraps the program that it is named after. */
function isWrapper(unit: KaishUnit, meant: string, { uses }: UnknownName): boolean {
  const declared = findGlobal(unit, 'command', meant);
  return (
    declared?.unit === unit &&
    uses.some((use) => encloses(shift(declared.definition.span, declared.placed.start), use))
  );
}

export const misspeltCommand = defineRule<KaishUnit>({
  code: 'KAISH_E001',
  severity: 'warning',
  docs: {
    summary: 'A command is one slip away from a builtin or a function.',
    why: 'Any unknown command may be a program, so only a likely slip of the fingers is reported.',
    bad: 'ehco "hello"',
    good: 'echo "hello"',
  },
  *check(unit) {
    const isCandidate = ({ name }: UnknownName): boolean =>
      !WELL_KNOWN_PROGRAMS.has(name) && !BASH_BUILTINS.has(name);
    const unknowns = unknownNamesOf(unit).command.filter(isCandidate).slice(0, MOST_NAMES_COMPARED);
    if (unknowns.length === 0) return;
    const functions = hasUnknownSources(unit) ? [] : [...globalNames(unit, 'command')];
    const fixed = [...builtins().keys(), ...COMMAND_LIKE_KEYWORDS];
    for (const unknown of unknowns) {
      const meant = nearMiss(unknown.name, functions, 'function') ?? nearMiss(unknown.name, fixed, 'builtin');
      if (!meant || isWrapper(unit, meant, unknown)) continue;
      for (const use of unknown.uses)
        yield suggestion(use, `${quote(unknown.name)} is no builtin or function.`, meant);
    }
  },
});

/** Scope is dynamic, so any of these may reach a function through its caller. */
const localNames = memoize((unit: KaishUnit): ReadonlySet<string> => {
  const items = scriptsRunBy(unit).flatMap(({ model }) => model.items);
  return new Set(items.flatMap(({ item }) => namesIn(item).locals.map(({ name }) => name)));
});

export const misspeltVariable = defineRule<KaishUnit>({
  code: 'KAISH_W002',
  severity: 'warning',
  docs: {
    summary: 'A variable that is never set is one slip away from one that is.',
    why: 'Any unknown variable may come from the environment, so only a likely slip of the fingers is reported. A use with a default, as in `${name:-text}`, never is.',
    bad: 'target="web"\necho "$traget"',
    good: 'target="web"\necho "$target"',
  },
  *check(unit) {
    const unknowns = unknownNamesOf(unit).variable.slice(0, MOST_NAMES_COMPARED);
    if (unknowns.length === 0 || hasUnknownSources(unit)) return;
    const globals = [...globalNames(unit, 'variable')];
    for (const { name, uses } of unknowns) {
      const isEnvironmental = name === name.toUpperCase() || name.endsWith('_proxy');
      const kind = isEnvironmental ? 'environment' : 'variable';
      const global =
        nearMiss(name, globals, kind) ??
        nearMiss(name, isEnvironmental ? SPECIAL_VARIABLES.keys() : [], kind);
      for (const use of uses.slice(0, MOST_NAMES_COMPARED)) {
        const meant =
          nearMiss(
            name,
            localsAt(unit, use.start).map(({ definition }) => definition.name),
            kind,
          ) ?? global;
        if (meant && !localNames(unit).has(name))
          yield suggestion(use, `${quote(name)} is never set.`, meant);
      }
    }
  },
});
