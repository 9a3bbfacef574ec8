import { changeTo, defineRule, type Fix, type Problem } from '../../../../core/diagnostics/rule';
import { insert, remove, span } from '../../../../core/text/span';
import { usesOf, type BuiltinCall } from '../../reading/arguments';
import { REFUSED_BY_SHELL } from '../../dialect';
import { escapedForQuotes } from '../../reading/quoting';
import { kindOf } from '../../reading/roles';
import { sourceOfValue } from '../../reading/strings';
import type { Word } from '../../syntax';
import { findFlag } from '../../vocabulary/builtins';
import type { Flaw } from './flaw';
import { findJqFlaw } from './jq';
import { findRegexFlaw } from './regex';
import { findSedFlaw } from './sed';

function problemIn(word: Word, { span: place, message, replacement }: Flaw): Problem {
  if (place.start === place.end) return { span: word.span, message };
  const written = sourceOfValue(word, place);
  if (replacement === undefined || kindOf(word) !== 'string') return { span: written, message };
  const fix = changeTo(
    written,
    word.text.startsWith('"') ? escapedForQuotes(replacement) : replacement,
    'unsafe',
  );
  return { span: written, message, fixes: [fix] };
}

/**
 * The text of the first operand, where it is sure to be the program. A `key=value` can stand in for it
 * or for a flag, and so can a switch with a value.
 */
function programOf({ builtin, operands, pairs, flags }: BuiltinCall, name: string): Word | undefined {
  const standsIn = (key = ''): boolean => key === name || findFlag(builtin, key) !== undefined;
  const isUnsure =
    pairs.some(({ pair }) => standsIn(pair?.key.text)) ||
    flags.some((use) => use.word.pair && (use.name === name || use.flag?.values.length === 0));
  return isUnsure ? undefined : operands[0];
}

const has = (call: BuiltinCall, spelling: string): boolean => usesOf(call, spelling).length > 0;

export const grepPattern = defineRule<BuiltinCall>({
  code: 'KAISH_E005',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'The pattern of `grep` is not a valid regex.',
    why: "kaish uses Rust's regexes, which have no look-around and no backreferences. `(`, `)`, `{`, `+`, `?` and `|` are operators, and without `-E` they stay so after a backslash. Put one in brackets to match it, or pass `-F` to match plain text.",
    bad: 'grep "main(" app.rs',
    good: 'grep "main[(]" app.rs',
  },
  *check(call) {
    const word = has(call, '-F') ? undefined : programOf(call, 'pattern');
    if (word?.value === undefined) return;
    const flaw = findRegexFlaw(word.value, span(0, word.value.length), { isExtended: has(call, '-E') });
    if (!flaw) return;
    const problem = problemIn(word, flaw);
    const edits = [insert(call.command.name?.span.end ?? 0, ' -F')];
    const asText: Fix = { title: 'Match plain text with `-F`', safety: 'unsafe', edits };
    yield { ...problem, fixes: [...(problem.fixes ?? []), asText] };
  },
});

function sedPrograms(call: BuiltinCall): readonly Word[] {
  const expressions = usesOf(call, '-e');
  const first = programOf(call, 'expression');
  if (expressions.some(({ attached }) => attached !== undefined) || (call.operands[0] && !first)) return [];
  const words = expressions.length > 0 ? expressions.flatMap(({ values }) => values) : first ? [first] : [];
  // kaish judges them only if all are text: not expansions, and not numbers or booleans either.
  const isText = (word: Word): boolean =>
    word.value !== undefined &&
    !['int', 'float'].includes(kindOf(word) ?? '') &&
    !/^(true|false)$/.test(word.text);
  return words.every(isText) ? words : [];
}

const emptySuffix = ({ span: place }: Word, flagEnd: number): Problem => ({
  span: place,
  message: "kaish's `sed -i` takes no suffix, so this empty word is read as the program. Remove it.",
  fixes: [{ title: 'Remove the empty suffix', safety: 'safe', edits: [remove(span(flagEnd, place.end))] }],
});

export const sedProgram = defineRule<BuiltinCall>({
  code: 'KAISH_E006',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'kaish cannot read this `sed` program.',
    why: "Its `sed` has the commands `s`, `y`, `d`, `p`, `q`, `a`, `i` and `c`, each after an optional address, and Rust's regexes. There is no `!`, no `{ }`, no hold space and no labels.",
    bad: "sed 's/old/new' notes.txt",
    good: "sed 's/old/new/' notes.txt",
  },
  *check(call) {
    const isExtended = has(call, '-E');
    const words = call.command.arguments;
    for (const word of sedPrograms(call)) {
      const program = word.value ?? '';
      const flaw = findSedFlaw(program, (place, delimiter) =>
        findRegexFlaw(program, place, { isExtended, delimiter }),
      );
      if (!flaw) continue;
      const before = words[words.indexOf(word) - 1];
      yield program === '' && before?.text === '-i'
        ? emptySuffix(word, before.span.end)
        : problemIn(word, flaw);
    }
  },
});

export const jqFilter = defineRule<BuiltinCall>({
  code: 'KAISH_E007',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'The filter of `jq` does not compile.',
    why: 'kaish has jaq built in, and compiles each literal filter before the script starts. jaq lacks a few things that jq has, such as `@csv`, `input` and `$ENV`.',
    bad: "jq '.items[] | selcet(.ok)' data.json",
    good: "jq '.items[] | select(.ok)' data.json",
  },
  *check(call) {
    if (has(call, '--arg') || has(call, '--argjson')) return;
    const word = programOf(call, 'filter');
    const flaw = word?.value === undefined ? undefined : findJqFlaw(word.value);
    if (word && flaw) yield problemIn(word, flaw);
  },
});
