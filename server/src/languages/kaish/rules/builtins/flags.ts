import { changeTo, defineRule, type Problem } from '../../../../core/diagnostics/rule';
import { insert, remove, span } from '../../../../core/text/span';
import { nearestName } from '../../../../core/text/suggest';
import { listOf, quote } from '../../../../core/text/wording';
import { wrappedCommandOf, type BuiltinCall, type FlagUse } from '../../reading/arguments';
import { kindOf } from '../../reading/roles';
import type { Word } from '../../syntax';
import { allFlags, type Builtin } from '../../vocabulary/builtins';

const MOST_FLAGS_LISTED = 8;

/** Flags that people bring along from other shells, by builtin and flag. */
const HABITS: Readonly<Record<string, string>> = {
  'echo -e': 'Double quotes already turn `\\n` and `\\t` into what they stand for.',
  'grep -e': 'Give one pattern as the first operand, with `|` between its alternatives.',
  'grep -m': 'Write `--max-count`.',
  'diff -U': 'Write `-C` for the lines of context.',
  'gather --format': 'It prints one JSON record a line, or plain text with `--lines`.',
  'find -exec': 'Loop with `for path in $(find …)`.',
  'find -print': 'It prints each path without being asked.',
};

/** GNU's long names are often kaish's with a word added, as in `--invert-match`. */
function meantSpelling(builtin: Builtin, name: string): string | undefined {
  const spellings = allFlags(builtin).flatMap((flag) => flag.spellings);
  if (name.length === 1)
    return spellings.find((spelling) => spelling.toLowerCase() === `-${name.toLowerCase()}`);
  const names = spellings.filter((spelling) => /^--../.test(spelling)).map((spelling) => spelling.slice(2));
  const meant =
    nearestName(name, names) ?? names.find((known) => name.startsWith(`${known}-`) || known.startsWith(name));
  return meant && `--${meant}`;
}

function adviceOn(builtin: Builtin, written: string): string {
  if (written === '-h') return 'It would only print its help.';
  const known = builtin.flags.map(({ spellings }) => quote(spellings[0] ?? ''));
  if (known.length > MOST_FLAGS_LISTED) return `${quote(`help ${builtin.name}`)} lists its flags.`;
  return known.length > 0
    ? `It takes ${listOf(known, 'and')}.`
    : 'Put `--` before an operand that starts with a dash.';
}

function unknown(builtin: Builtin, { name, span, word }: FlagUse): Problem {
  const written = word.text.startsWith('--') ? `--${name}` : `-${name}`;
  const lead = `kaish's ${quote(builtin.name)} has no flag ${quote(written)}.`;
  const habit = HABITS[`${builtin.name} ${written}`];
  const meant = habit ? undefined : meantSpelling(builtin, name);
  if (!meant) return { span, message: `${lead} ${habit ?? adviceOn(builtin, written)}` };
  const isInCluster = span.start > word.span.start;
  const fix = {
    ...changeTo(span, isInCluster ? meant.slice(1) : meant, 'unsafe'),
    title: `Change to ${quote(meant)}`,
  };
  return { span, message: `${lead} Did you mean ${quote(meant)}?`, fixes: [fix] };
}

/** kaish reads `-print` as five letters, but it was meant as one flag. */
function asMeant(builtin: Builtin, word: Word, unknowns: readonly FlagUse[]): readonly FlagUse[] {
  const name = word.text.slice(1);
  const hasLongOnes = builtin.flags.some(({ spellings }) => /^-\w\w/.test(spellings[0] ?? ''));
  const isOneFlag = kindOf(word) === 'shortFlag' && (hasLongOnes || (name.length > 3 && unknowns.length > 1));
  return isOneFlag ? [{ name, span: word.span, word, flag: undefined, values: [] }] : unknowns;
}

function byWord(uses: readonly FlagUse[]): Map<Word, FlagUse[]> {
  const groups = new Map<Word, FlagUse[]>(uses.map(({ word }) => [word, []]));
  for (const use of uses) groups.get(use.word)?.push(use);
  return groups;
}

function meantForWrapped({ builtin }: BuiltinCall, wrapped: Word, word: Word): Problem {
  return {
    span: word.span,
    message: `${quote(builtin.name)} takes ${quote(word.text)} for itself, so ${quote(wrapped.text)} never gets it. Put \`--\` before ${quote(wrapped.text)}.`,
    fixes: [{ title: 'Add `--`', safety: 'unsafe', edits: [insert(wrapped.span.start, '-- ')] }],
  };
}

export const unknownFlag = defineRule<BuiltinCall>({
  code: 'KAISH_W001',
  severity: 'warning',
  docs: {
    summary: 'A builtin is given a flag that it does not have.',
    why: 'Commands such as `grep` and `sort` are built into kaish, with fewer flags than the programs of the same name. The script starts, but the command fails. To run the program instead, write its path.',
    bad: 'grep --ignore-csae todo notes.txt',
    good: 'grep --ignore-case todo notes.txt',
  },
  *check(call) {
    const { builtin, command, flags } = call;
    if (builtin.takesAnyFlag || command.arguments.every(({ text }) => text === '-h')) return;
    const wrapped = wrappedCommandOf(call);
    const isLate = ({ span }: FlagUse): boolean => wrapped !== undefined && span.start > wrapped.span.start;
    for (const [word, uses] of byWord(flags.filter((use) => !use.flag && !isLate(use)))) {
      for (const use of asMeant(builtin, word, uses)) yield unknown(builtin, use);
    }
    const late = flags.find((use) => !use.flag && isLate(use));
    if (wrapped && late) yield meantForWrapped(call, wrapped, late.word);
  },
});

export const flagValue = defineRule<BuiltinCall>({
  code: 'KAISH_E003',
  severity: 'warning',
  docs: {
    summary: 'A flag of a builtin is given a value of the wrong kind.',
    why: 'A switch takes no value, and a count takes a whole number. The script starts, but the command fails.',
    bad: 'grep --count=3 todo notes.txt',
    good: 'grep --count todo notes.txt',
  },
  *check({ builtin, flags }) {
    for (const {
      flag,
      word,
      span: place,
      values: [value],
    } of flags) {
      if (!flag || value?.value === undefined) continue;
      const written = quote(word.pair?.key.text ?? word.text);
      if (flag.values.length === 0 && !['true', 'false'].includes(value.value)) {
        const tail = span(place.end, word.span.end);
        const message = `${written} of ${quote(builtin.name)} is a switch, and takes no value. Remove ${quote(`=${value.text}`)}.`;
        yield {
          span: tail,
          message,
          fixes: [{ title: 'Remove the value', safety: 'unsafe', edits: [remove(tail)] }],
        };
      } else if (flag.takesNumber && kindOf(value) === 'float') {
        yield {
          span: value.span,
          message: `${written} of ${quote(builtin.name)} takes a whole number, not ${quote(value.text)}.`,
        };
      }
    }
  },
});
