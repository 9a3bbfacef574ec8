import { defineRule, safeFix, unsafeFix, type Finding, type Fix } from '../../../../core/diagnostics/rule';
import { cover, endOfTextBefore, insert, remove, replace, span } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { CLASSIC_ONLY, RELEASE } from '../../dialect';
import type { FunctionDefinition, Group, Parameter, Token } from '../../syntax';
import { PARAMETER_TYPES } from '../../vocabulary/keywords';
import { type Checks, type Context } from '../check';
import { syntaxError } from '../unexpected';
import { judgeReserved } from '../words/names';
import { brokenLine } from './links';

export const badHeader = defineRule({
  code: 'KAISH_FUNCTION_HEADER',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: "A function's header is in neither of kaish's two forms.",
    why: 'A function starts with `name() {` or with `function name {`, and not with both at once. Its arguments are `$1` to `$9`.',
    bad: 'function build() {\n  make\n}',
    good: 'build() {\n  make\n}',
  },
});

const classicTool = defineRule({
  code: 'KAISH_CLASSIC_TOOL',
  severity: CLASSIC_ONLY,
  docs: {
    summary: 'A function is defined with `tool`, or has typed parameters.',
    why: 'Only classic kaish has these. In current kaish, a function takes its arguments by position.',
    bad: 'tool greet name:string {\n  echo "hi $name"\n}',
    good: 'greet() {\n  local name=$1\n  echo "hi $name"\n}',
  },
});

export const functionRules = [badHeader, classicTool];

function judgeParameter({ name, type, defaultValue, span: whole }: Parameter): Finding[] {
  const types = listOf([...PARAMETER_TYPES.keys()].map(quote), 'or');
  if (!type || !/^[A-Za-z_][\w-]*$/.test(name.text))
    return [syntaxError(whole, 'Expected `{`, or a classic parameter such as `count:int=3`.')];
  if (!PARAMETER_TYPES.has(type.text))
    return [syntaxError(type.text ? type.span : whole, `The type of a parameter is ${types}.`)];
  if (!defaultValue || /^(?:-?\d+(?:\.\d+)?|true|false|".*"|'.*')$/s.test(defaultValue.text)) return [];
  return [syntaxError(whole, 'A default is a number, `true`, `false` or a string.')];
}

/** Rewrites the header as `name() {`, with a local for each parameter. */
function toPositional(
  header: FunctionDefinition,
  name: Token,
  group: Group,
  locals: readonly { name: string; fallback?: string }[],
  text: string,
): Fix[] {
  const indent = /^[ \t]*\r?\n([ \t]*)/.exec(
    text.slice(group.body.span.start, group.body.span.start + 200),
  )?.[1];
  const declarations = locals.map(({ name: local, fallback }, index) => {
    const declaration = `local ${local}=${fallback ? `\${${index + 1}:-${fallback}}` : `$${index + 1}`}`;
    return indent === undefined ? ` ${declaration};` : `\n${indent}${declaration}`;
  });
  const edit = replace(
    span(header.span.start, group.opener.span.end),
    `${name.text}() {${declarations.join('')}`,
  );
  return (locals.length > 0 ? unsafeFix : safeFix)(`Change to ${quote(`${name.text}() {`)}`, edit);
}

function judgeParentheses(
  definition: FunctionDefinition,
  name: Token,
  parentheses: Token,
  text: string,
): Finding | undefined {
  const { keyword, group } = definition;
  const names = parentheses.text.match(/\w+/g) ?? [];
  const refusal = { rule: badHeader, span: parentheses.span };
  if (!/^\(\s*\)\s*$/.test(parentheses.text)) {
    const fixes =
      group &&
      toPositional(
        definition,
        name,
        group,
        names.map((local) => ({ name: local })),
        text,
      );
    return {
      ...refusal,
      message: `The parentheses stay empty: write ${quote(`${name.text}()`)}, and read the arguments from \`$1\` to \`$9\`.`,
      fixes,
    };
  }
  if (!keyword) return undefined;
  const fixes = safeFix(`Remove ${quote(keyword.text)}`, remove(span(keyword.span.start, name.span.start)));
  return {
    ...refusal,
    message: `kaish takes ${quote(keyword.text)} or \`()\`, and not both. Write ${quote(`${name.text}() {`)}.`,
    fixes,
  };
}

function judgeClassic(definition: FunctionDefinition, name: Token, group: Group, text: string): Finding[] {
  const { keyword, parameters } = definition;
  const refusals = parameters.flatMap(judgeParameter);
  const [first, last] = [parameters[0], parameters.at(-1)];
  const at = keyword?.text === 'tool' ? keyword.span : first && last && cover(first.span, last.span);
  if (refusals.length > 0 || !at) return refusals;
  const locals = parameters.map((parameter) => ({
    name: parameter.name.text,
    fallback: parameter.defaultValue?.text,
  }));
  const message = `${RELEASE} has no ${keyword?.text === 'tool' ? '`tool`' : 'typed parameters'}. Write ${quote(`${name.text}() {`)}${first ? ', and read the arguments from `$1` to `$9`' : ''}.`;
  return [
    { rule: classicTool, span: at, message, fixes: toPositional(definition, name, group, locals, text) },
  ];
}

function judgeFunction(definition: FunctionDefinition, { text }: Context): Finding[] {
  const { keyword, name, parameters, parentheses, group, span: whole } = definition;
  if (!name)
    return [
      syntaxError(
        keyword?.span ?? whole,
        `expected ${keyword?.text} name after '${keyword?.text}', as in \`${keyword?.text} build {\`.`,
      ),
    ];
  const refusal =
    judgeReserved(name, 'function') ?? (parentheses && judgeParentheses(definition, name, parentheses, text));
  if (refusal) return [refusal];
  if (!group)
    return [
      {
        rule: badHeader,
        span: name.span,
        message: `${quote(name.text)} needs a body in braces. Put \`{\` at the end of this line.`,
        fixes: unsafeFix('Add a body', insert(endOfTextBefore(text, whole.end), ' {\n}')),
      },
    ];
  const gap = span((parentheses ?? parameters.at(-1) ?? name).span.end, group.span.start);
  const between = text.slice(gap.start, gap.end);
  if (!between.replace(/\\[ \t]*\r?\n/g, '').includes('\n'))
    return judgeClassic(definition, name, group, text);
  const fixes = between.includes('#') ? [] : safeFix('Move `{` up', replace(gap, ' '));
  return [
    {
      rule: brokenLine,
      span: group.opener.span,
      message: `The \`{\` must stand on the line of ${quote(name.text)}.`,
      fixes,
    },
  ];
}

export const functionChecks: Checks = { function: judgeFunction };
