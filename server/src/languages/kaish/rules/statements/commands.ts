import { changeTo, defineRule, unsafeFix, type Finding, type Fix } from '../../../../core/diagnostics/rule';
import { cover, insert, remove, replace, span, textOf } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { isCommandLine, isCommandName, isOperand, kindOf, startsPair } from '../../reading/roles';
import type { Command, Jump, Redirect, Word } from '../../syntax';
import { rewrite, type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';
import { bashHabit, insideParentheses, subshell } from '../words/brackets';
import { judgeMisfit, judgePieces, quoteIt } from '../words/pieces';
import { splitWord } from '../words/traps';
import { judgeArguments } from './arguments';
import { judgeSet } from './set';

const badCommandName = defineRule({
  code: 'KAISH_COMMAND_NAME',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A statement starts with something that cannot name a command.',
    why: 'A command is named by a bare name, or by a path that starts with `/` or `./`. It cannot be a variable or a string.',
    bad: 'scripts/build.sh',
    good: './scripts/build.sh',
  },
});

const singleBrackets = defineRule({
  code: 'KAISH_SINGLE_BRACKETS',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A test is written in single brackets.',
    why: 'kaish has no `[` command. It has `[[ ]]` and `test`.',
    bad: '[ -f config ] && echo found',
    good: '[[ -f config ]] && echo found',
  },
});

export const secondStatement = defineRule({
  code: 'KAISH_SECOND_STATEMENT',
  severity: 'warning',
  docs: {
    summary: 'What looks like an argument starts another statement.',
    why: 'A command ends at its redirects, and at `exit`, `return`, `break` or `continue`. kaish needs no `;`, so it runs what follows as a statement of its own.',
    bad: 'echo press q to exit',
    good: 'echo press q to "exit"',
  },
});

export const commandRules = [badCommandName, singleBrackets, secondStatement];

function judgeSingleBrackets({ span: whole }: Command, name: Word, text: string): Finding {
  const closer = / \]\]?$/.exec(textOf(text, whole))?.[0];
  const fixes = closer
    ? unsafeFix(
        'Change to `[[ ]]`',
        insert(name.span.start, '['),
        replace(span(whole.end - closer.length, whole.end), ' ]]'),
      )
    : [];
  return {
    rule: singleBrackets,
    span: span(name.span.start, name.span.start + 1),
    message: 'kaish has no `[` command. Write `[[ ... ]]`, or use `test`.',
    fixes,
  };
}

function judgeUnopenedTest({ span: whole, arguments: words }: Command, text: string): Finding | undefined {
  const [first, second] = words.slice(-2);
  if (first?.text !== ']' || second?.text !== ']' || textOf(text, whole).includes('[[')) return undefined;
  const message = 'This `]]` closes no test. Start the test with `[[`, or quote it if it is text.';
  return syntaxError(
    cover(first.span, second.span),
    message,
    unsafeFix('Add `[[`', insert(whole.start, '[[ ')),
  );
}

function judgeBadName(name: Word): Finding {
  const refuse = (message: string, mended?: string, safety: 'safe' | 'unsafe' = 'unsafe'): Finding => ({
    rule: badCommandName,
    span: name.span,
    message: mended ? `${message} Write ${quote(mended)}.` : message,
    fixes: mended ? [changeTo(name.span, mended, safety)] : [],
  });
  const kind = name.pieces[0]?.kind;
  if (/^\$\w+=/.test(name.text))
    return refuse('A variable is assigned without `$`.', name.text.slice(1), 'safe');
  if (/^(?:\.\.\/|\.?\w[\w.-]*\/)[\w./-]+$/.test(name.text))
    return refuse('The path of a command starts with `./` or `/`.', `./${name.text}`, 'safe');
  if (kind === 'homePath')
    return refuse('The path of a command starts with `./` or `/`. Write it out, or run it through `env`.');
  if (kind === 'shortFlag' || kind === 'longFlag')
    return refuse(
      `${quote(name.text)} follows no command. To go on from the line above, end that with \` \\\`.`,
    );
  if (kind === 'string' && /^[\w./-]+$/.test(name.value ?? ''))
    return refuse("A command's name cannot be quoted.", name.value);
  if (name.parts.length > 0)
    return refuse(
      "A command's name must be written out: it cannot be quoted or expanded. Choose between commands with `case`, or run it through `env`.",
    );
  return refuse(`${quote(name.text)} cannot start a statement. Start it with the name of a command.`);
}

function judgeGluedName(name: Word): Finding {
  const [head] = name.pieces;
  const rest = name.text.slice(head?.text.length);
  const reading = `kaish runs the command ${quote(head?.text ?? '')} with the argument ${quote(rest)}.`;
  const added = /^\+=(\d+)$/.exec(rest)?.[1];
  const advice = rest.startsWith('+=')
    ? 'It has no `+=`: assign the whole value, or use `push` for a list.'
    : rest === '='
      ? 'No assignment can stand here. Remove it.'
      : `Run it as ${quote(`env "${name.text}"`)}.`;
  const sum = `${head?.text}=$((${head?.text} + ${added}))`;
  const removal =
    name.text === 'IFS=' ? unsafeFix('Remove `IFS=`', remove(span(name.span.start, name.span.end + 1))) : [];
  return {
    rule: splitWord,
    span: name.span,
    message: `${reading} ${advice}`,
    fixes: added ? [changeTo(name.span, sum, 'unsafe')] : removal,
  };
}

function judgeName(name: Word): Finding | undefined {
  const inside = insideParentheses(name);
  if (inside !== undefined)
    return bashHabit(subshell, name, 'subshell in parentheses', `out=$(${inside.trim()})`);
  const unreadable = judgePieces(name);
  if (unreadable) return unreadable;
  if (isCommandLine(name.pieces)) return name.pieces.length > 1 ? judgeGluedName(name) : undefined;
  const [first] = name.pieces;
  return first && isCommandName(first) && !name.parts.length && name.text.includes('=')
    ? judgeMisfit(name)
    : judgeBadName(name);
}

/** Whether kaish can run the words that spill out of a command. */
export function isRunnable(spill: Command | Jump): boolean {
  if (spill.kind === 'jump') return true;
  const pieces = spill.name?.pieces ?? [];
  return (
    isCommandLine(pieces) ||
    (pieces[0]?.kind === 'name' && startsPair(pieces) && pieces.slice(2).every(isOperand))
  );
}

function moveRedirects(redirects: readonly Redirect[], spill: Command | Jump, text: string): Fix[] {
  const moved = span(redirects[0]?.span.start ?? 0, redirects.at(-1)?.span.end ?? 0);
  const mended = `${textOf(text, spill.span)} ${textOf(text, moved)}`;
  return rewrite('Move the redirect to the end', cover(moved, spill.span), mended);
}

function judgeNameless({ redirects, spill, span: whole }: Command, text: string): Finding {
  const at = redirects[0]?.operator.span ?? whole;
  const lead = 'A redirect comes after a command and its arguments.';
  return spill
    ? syntaxError(at, `${lead} Move it to the end.`, moveRedirects(redirects, spill, text))
    : syntaxError(
        at,
        `${lead} To empty a file, write \`: > file\`.`,
        unsafeFix('Add `:`', insert(whole.start, ': ')),
      );
}

function judgeSpill({ redirects, spill }: Command, text: string): Finding[] {
  if (!spill) return [];
  if (spill.kind === 'jump') {
    const { keyword } = spill;
    const word: Word = { kind: 'word', ...keyword, parts: [], pieces: [], value: keyword.text };
    return [
      quoteIt(
        word,
        `${quote(keyword.text)} is no argument: it ends the command and starts a statement.`,
        secondStatement,
      ),
    ];
  }
  if (redirects.length === 0) return [];
  const fixes = moveRedirects(redirects, spill, text);
  if (!isRunnable(spill))
    return [
      syntaxError(spill.span, 'Redirects come after all arguments. Move the redirect to the end.', fixes),
    ];
  const message = `The command ends at its redirect, so ${quote(spill.name?.text ?? '')} runs as another command. Move the redirect to the end.`;
  return [{ rule: secondStatement, span: spill.span, message, fixes }];
}

/** In `x=$HOME/bin "$a"` the command is `/bin`, and what looks like its name is an argument. */
function startsInPrefix({ prefixes }: Command): boolean {
  const value = prefixes.at(-1)?.value;
  return value?.kind === 'word' && value.pieces.length > 1 && isCommandLine(value.pieces.slice(1));
}

function* judgeCommand(command: Command, { visit, text }: Context): Iterable<Finding> {
  const { name } = command;
  const around = visit.parent?.node;
  const isSpill = around?.kind === 'command' || around?.kind === 'jump';
  if (isSpill && !isRunnable(command)) return;
  if (startsInPrefix(command))
    return yield* judgeArguments({ ...command, arguments: name ? [name, ...command.arguments] : [] });
  if (!name) return yield judgeNameless(command, text);
  if (name.text === 'local')
    return yield syntaxError(
      command.arguments[0]?.span ?? name.span,
      '`local` takes no flags in kaish. Write `local name=value`.',
    );
  if (name.text.startsWith('[')) return yield judgeSingleBrackets(command, name, text);
  const unopened = judgeUnopenedTest(command, text);
  if (unopened) return yield unopened;
  const isSet = name.text === 'set' && kindOf(name) === 'keyword';
  const finding = isSet || isSpill ? undefined : judgeName(name);
  if (finding) yield finding;
  yield* isSet ? judgeSet(command) : judgeArguments(command);
  yield* judgeSpill(command, text);
}

export const commandChecks: Checks = { command: judgeCommand };
