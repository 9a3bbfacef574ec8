import { changeTo, defineRule, unsafeFix, type Finding } from '../../../../core/diagnostics/rule';
import { insert, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import { REFUSED_BY_SHELL } from '../../dialect';
import { badCharactersIn } from '../../reading/roles';
import type { Node, Token, Variable, Word } from '../../syntax';
import { ancestorsOf, type Visit } from '../../reading/walk';
import { type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';
import { isValidated } from '../validated';
import { judgeCharacters } from './names';

export const bashExpansion = defineRule({
  code: 'KAISH_BASH_EXPANSION',
  severity: 'error',
  docs: {
    summary: "One of bash's operators is used inside `${...}`.",
    why: 'kaish has `${x:-default}`, `${#x}`, subscripts and slices, and nothing else. It refuses some of the others before the script starts (an Error). The rest go wrong when they run (a Warning).',
    bad: 'echo ${sha:0:7}',
    good: 'echo ${sha[0:7]}',
  },
});

const exitCodeField = defineRule({
  code: 'KAISH_E015',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: '`$?` is given a field or a subscript.',
    why: '`$?` is a plain number. `kaish-last` gives the data of the last command.',
    bad: 'echo ${?.data}',
    good: 'echo $(kaish-last)',
  },
});

export const quoteInExpansion = defineRule({
  code: 'KAISH_QUOTE_IN_EXPANSION',
  severity: 'warning',
  isSyntax: true,
  docs: {
    summary: 'Double quotes stand inside a `${...}` that is in double quotes itself.',
    why: 'Quoting starts afresh inside `$(...)`, but not inside `${...}`: the first inner quote ends the string. This is an Error where kaish then refuses the pieces.',
    bad: 'echo "${name:-"no name"}"',
    good: `echo "\${name:-'no name'}"`,
  },
});

export const variableRules = [bashExpansion, quoteInExpansion, exitCodeField];

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^!/, 'kaish has no indirect variables. Keep the values in a record, and read it with `${record[$key]}`.'],
  [/^\w+[%#]/, 'kaish cannot trim a value inside `${...}`. Use `basename`, `dirname`, `sed` or a slice.'],
  [/^\w+\//, 'kaish cannot replace text inside `${...}`. Use `sed`.'],
  [/^\w+=/, 'kaish cannot assign inside `${...}`. Write `name=${name:-default}`.'],
  [/^\w+[+?]/, 'kaish has only the operator `:-`. Test the variable with `[[ -n $name ]]`.'],
  [/^\w+[,^]/, 'kaish cannot change the letter case inside `${...}`. Use `tr`.'],
];

/** The word that is nothing but this variable, in quotes or not, and the node that holds that word. */
function ownerOfWhole({ node, parent }: Visit): { word: Word; node: Node } | undefined {
  const isQuoted = parent?.node.kind === 'string';
  const around = isQuoted ? parent.parent : parent;
  if (around?.node.kind !== 'word' || !around.parent) return undefined;
  const isWhole = around.node.text.length === node.span.end - node.span.start + (isQuoted ? 2 : 0);
  return isWhole ? { word: around.node, node: around.parent.node } : undefined;
}

const adviceOn = ({ text }: Token): string | undefined => ADVICE.find(([shape]) => shape.test(text))?.[1];

function judgeColon(variable: Variable, path: Token, colon: number, { visit }: Context): Finding {
  const at = { rule: bashExpansion, span: span(path.span.start + colon, variable.span.end) };
  const [root, operation] = [path.text.slice(0, colon), path.text.slice(colon + 1)];
  const other = adviceOn(path);
  if (other) return { ...at, span: variable.span, message: other };
  if (variable.isLength)
    return { ...at, message: 'A length takes no default. Assign the value with its default first.' };
  const { 1: offset, 2: length } = /^ ?(-?\d+)(?::(\d+))?$/.exec(operation) ?? [];
  if (offset !== undefined) {
    const slice = `\${${root}[${offset}:${(length && Number(offset) + Number(length)) || ''}]}`;
    const message = `kaish slices by start and end, in brackets. Write ${quote(slice)}.`;
    return { ...at, message, fixes: [changeTo(variable.span, slice, 'safe')] };
  }
  if (!operation.startsWith('=')) {
    const advice = /^[+?]/.test(operation)
      ? `Test the variable with ${quote(`[[ -n $${root} ]]`)}`
      : 'A slice is written `${name[start:end]}`';
    return { ...at, message: `Of the operators with \`:\`, kaish has only \`:-\`. ${advice}.` };
  }
  const fallback = `\${${root}:-${operation.slice(1)}}`;
  const assignment = `${root}=${fallback}`;
  const owner = ownerOfWhole(visit);
  const isIdiom =
    owner?.node.kind === 'command' && owner.node.name?.text === ':' && owner.node.arguments.length === 1;
  return {
    ...at,
    message: `kaish has no \`:=\`. Write ${quote(assignment)}.`,
    fixes: [
      isIdiom ? changeTo(owner.node.span, assignment, 'unsafe') : changeTo(variable.span, fallback, 'unsafe'),
    ],
  };
}

/** In double quotes, kaish checks names only if the string holds more than ASCII. */
function hasCheckedName({ within }: Variable, { visit, text }: Context): boolean {
  if (within === 'code') return visit.parent?.node.kind !== 'variable';
  const around = Array.from(ancestorsOf(visit)).find(({ kind }) => kind !== 'variable');
  return around?.kind === 'string' && /[\x80-\uffff]/.test(text.slice(around.span.start, around.span.end));
}

function judgeSimple(variable: Variable, context: Context): Finding | undefined {
  const { name } = variable;
  const [bad] = /^[@#?$]$/.test(name.text) ? '' : badCharactersIn(name.text);
  if (bad === undefined || !hasCheckedName(variable, context)) return undefined;
  const finding = judgeCharacters(name);
  const length = name.text.indexOf(bad);
  if (!finding || variable.within === 'code') return finding;
  const braced =
    length > 0 ? `\${${name.text.slice(0, length)}}${name.text.slice(length)}` : `\\$${name.text}`;
  const message = `${quote(bad)} is read as a part of the name, which cannot hold it. Write ${quote(braced)}.`;
  return {
    ...finding,
    message,
    fixes: [changeTo(variable.span, braced, 'safe')],
    severity: REFUSED_BY_SHELL,
  };
}

/** What kaish lets through, and cannot do. */
function judgeOperation(variable: Variable, path: Token, { visit }: Context): Finding | undefined {
  const warn = (message: string, mended?: string): Finding => ({
    rule: bashExpansion,
    span: variable.span,
    severity: {
      classic: /^[\w.-]+$/.test(path.text) ? 'off' : 'warning',
      current: 'warning',
      unknown: 'warning',
    },
    message: mended ? `${message} Write ${quote(`\${${mended}}`)}.` : message,
    fixes: mended
      ? [{ ...changeTo(path.span, mended, 'unsafe'), title: `Change to ${quote(`\${${mended}}`)}` }]
      : [],
  });
  const list = /^(\w+)\[[@*]\]$/.exec(path.text)?.[1];
  const owner = list ? ownerOfWhole(visit) : undefined;
  if (owner?.node.kind === 'for') {
    const items = `$(values $${list})`;
    const message = `This looks up the key \`@\` or \`*\`, and fails when it runs. Write ${quote(items)}.`;
    return { ...warn(message), fixes: [changeTo(owner.word.span, items, 'unsafe')] };
  }
  if (/\[[@*]\]$/.test(path.text))
    return warn(
      'This looks up the key `@` or `*`, and fails when it runs: the bare name is the whole list.',
      path.text.slice(0, -3),
    );
  if (/^#?\w+(?:\[[^\]]*\])*\.\w/.test(path.text))
    return warn('A field after a dot fails when it runs.', path.text.replace(/\.(\w+)(?![^[]*\])/g, '[$1]'));
  if (/^\w+-/.test(path.text))
    return warn(
      `kaish looks for a variable named ${quote(path.text)}. A default follows \`:-\`.`,
      path.text.replace('-', ':-'),
    );
  return undefined;
}

/** Only under `#` does kaish look at the brackets of a path before it runs. */
function judgeLengthPath(variable: Variable, path: Token, context: Context): Finding | undefined {
  if (!variable.isLength || variable.within !== 'code' || !hasCheckedName(variable, context))
    return undefined;
  const { length } = /^[^[]*(?:\[[^\]]*\])*/.exec(path.text)?.[0] ?? '';
  const rest = path.text.slice(length);
  if (!rest) return undefined;
  const message = rest.startsWith('[')
    ? 'This subscript is never closed. Close it with `]`.'
    : `Only subscripts can follow the name in a length. Remove ${quote(rest)}.`;
  const at = span(path.span.start + length, path.span.end);
  // An open subscript runs on, and a later one may close it.
  const isClosedLater = /^\[[^\]]*\](?:\[[^\]]*\])*\}/.test(context.text.slice(at.start));
  return { ...syntaxError(at, message), severity: isClosedLater ? 'warning' : undefined };
}

function judgeRoot(variable: Variable, path: Token, context: Context): Finding | undefined {
  // In a string, `${#}` is the length of nothing, and has no name to check.
  const isChecked = hasCheckedName(variable, context) && (variable.within === 'code' || path.text !== '#');
  const rootEnd =
    variable.within === 'code' ? (variable.isLength ? /\[/ : /[[.:-]/) : isChecked ? /[[.:]/ : /[[.:-]/;
  const [root = ''] = path.text.slice(Number(variable.isLength)).split(rootEnd, 1);
  const isGood =
    variable.isLength && variable.within === 'code'
      ? !/^\d|^$/.test(root) && !badCharactersIn(root)
      : /^[?$]$/.test(root) || !badCharactersIn(root);
  if (isGood) return judgeLengthPath(variable, path, context) ?? judgeOperation(variable, path, context);
  if (!/^[\t -~]*$/.test(root) && isChecked)
    return judgeCharacters({
      text: root,
      span: span(variable.name.span.start, variable.name.span.start + root.length),
    });
  const special = /^#?[@*]$|^#$/.test(path.text) ? (path.text.startsWith('#') ? '$#' : '$@') : undefined;
  const advice = adviceOn(path) ?? `${quote(path.text)} is not the name of a variable.`;
  const message = special
    ? `kaish does not know ${quote(`\${${path.text}}`)}. Write ${quote(special)}.`
    : advice;
  return {
    rule: bashExpansion,
    span: variable.span,
    message: isChecked ? message : `${message} As written, it expands to nothing.`,
    severity: isChecked ? undefined : 'warning',
    fixes: special && !variable.fallback ? [changeTo(variable.span, special, 'safe')] : [],
  };
}

/** In a string this runs, if not as meant. Unquoted, it is reported with all else that is left open. */
function judgeCutOff({ span: whole, name, within }: Variable, text: string): Finding {
  const inner =
    within === 'string' ? /^"([^"'\n]*)"(?=[^"\n]*\})/.exec(text.slice(whole.end, whole.end + 500)) : null;
  if (!inner) {
    const message = 'This `${` has no `}` before its text ends, so it takes all the rest for a name.';
    const fixes = unsafeFix('Add `}`', insert(name.span.end, '}'));
    return {
      rule: bashExpansion,
      span: span(whole.start, whole.start + 2),
      message,
      fixes,
      severity: 'warning',
    };
  }
  const at = span(whole.end, whole.end + inner[0].length);
  const mended = inner[1]?.includes('$') ? inner[1] : `'${inner[1]}'`;
  const message = `A double quote ends the string, even inside \`\${...}\`. Write ${quote(mended)}.`;
  return { rule: quoteInExpansion, span: at, message, fixes: [changeTo(at, mended, 'safe')] };
}

function judgeBraced(variable: Variable, path: Token, context: Context): Finding | undefined {
  const isCode = variable.within === 'code';
  if (!variable.isClosed) return isCode ? undefined : judgeCutOff(variable, context.text);
  if (path.text === '' && !variable.fallback)
    return isCode ? syntaxError(variable.span, 'Put the name of a variable between the braces.') : undefined;
  const colon = path.text.replace(/\[[^\]]*\]?/g, (subscript) => ' '.repeat(subscript.length)).indexOf(':');
  if (colon >= 0 || (variable.isLength && variable.fallback))
    return judgeColon(variable, path, colon < 0 ? path.text.length : colon, context);
  if (!/^\?[.[]/.test(path.text)) return judgeRoot(variable, path, context);
  const message =
    '`$?` is a plain number, with no fields. Write `$(kaish-last)` for the data of the last command.';
  const fixes = [changeTo(variable.span, '$(kaish-last)', 'unsafe')];
  return {
    rule: exitCodeField,
    span: variable.span,
    message,
    fixes,
    severity: isValidated(context.visit) ? undefined : 'warning',
  };
}

export const variableChecks: Checks = {
  variable(variable, context) {
    const finding = variable.path
      ? judgeBraced(variable, variable.path, context)
      : judgeSimple(variable, context);
    return finding ? [finding] : [];
  },
};
