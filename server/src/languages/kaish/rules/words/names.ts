import { changeTo, defineRule, type Finding } from '../../../../core/diagnostics/rule';
import { quote } from '../../../../core/text/wording';
import { CLASSIC_ONLY, REFUSED_BY_SHELL, REFUSED_BY_SPECIFICATION, RELEASE } from '../../dialect';
import { badCharactersIn } from '../../reading/roles';
import type { Token } from '../../syntax';
import { isReserved } from '../../vocabulary/keywords';

const dottedTarget = defineRule({
  code: 'KAISH_E017',
  severity: 'error',
  docs: {
    summary: 'The target of an assignment has a dot.',
    why: 'A field of a record is set with a subscript.',
    bad: 'user={}\nuser.name="Ada"',
    good: 'user={}\nuser[name]="Ada"',
  },
});

const hashInTarget = defineRule({
  code: 'KAISH_E018',
  severity: REFUSED_BY_SHELL,
  docs: {
    summary: 'The target of an assignment has a `#`.',
    why: 'No `$name` could read such a variable back.',
    bad: 'item#1="first"',
    good: 'item_1="first"',
  },
});

const badName = defineRule({
  code: 'KAISH_E019',
  severity: 'error',
  docs: {
    summary: "A variable's name holds a character that no name may hold.",
    why: 'A name is made of letters of any script, digits, `_` and emoji. Classic kaish also allows `-`.',
    bad: 'build-dir="out"',
    good: 'build_dir="out"',
    dialect: 'current',
  },
});

const reservedName = defineRule({
  code: 'KAISH_RESERVED_NAME',
  severity: 'error',
  docs: {
    summary: 'A keyword is used as the name of a variable or function.',
    why: 'Keywords are reserved everywhere, and so are `true`, `false`, `set`, `string`, `int`, `float` and `bool`. Classic kaish also reserves `tool`.',
    bad: 'done=true',
    good: 'finished=true',
  },
});

export const nameRules = [dottedTarget, hashInTarget, badName, reservedName];

export const judgeReserved = ({ text, span }: Token, role: string): Finding | undefined =>
  isReserved(text)
    ? {
        rule: reservedName,
        span,
        message: `${quote(text)} is a keyword, and cannot name a ${role}. Choose another name.`,
      }
    : undefined;

function describeCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? `the invisible character U+${code}` : quote(character);
}

export function judgeCharacters({ text, span }: Token): Finding | undefined {
  const bad = [...badCharactersIn(text)];
  const [first] = bad;
  if (first === undefined) return undefined;
  const mended = Array.from(text, (character) => (bad.includes(character) ? '_' : character)).join('');
  const isClassic = bad.every((character) => character === '-');
  const message = `A variable's name cannot hold ${describeCharacter(first)}${isClassic ? ` in ${RELEASE}` : ''}. Write ${quote(mended)}.`;
  return {
    rule: badName,
    span,
    message,
    fixes: [changeTo(span, mended, 'unsafe')],
    severity: isClassic ? CLASSIC_ONLY : undefined,
  };
}

/** For a name that a statement defines. */
export function judgeVariableName(name: Token): Finding | undefined {
  if (name.text !== 'tool') return judgeReserved(name, 'variable') ?? judgeCharacters(name);
  const message = `\`tool\` is a keyword in classic kaish, though ${RELEASE} accepts it as a name. Choose another name.`;
  return { rule: reservedName, span: name.span, message, severity: REFUSED_BY_SPECIFICATION };
}

export function judgeTarget(name: Token): Finding | undefined {
  const { text, span } = name;
  if (text.includes('.')) {
    const subscripted = text.replace(/\.([^.]*)/g, '[$1]');
    return {
      rule: dottedTarget,
      span,
      message: `kaish sets a field with a subscript. Write ${quote(subscripted)}.`,
      fixes: [changeTo(span, subscripted, 'unsafe')],
    };
  }
  const finding = judgeVariableName(name);
  return finding && text.includes('#') ? { ...finding, rule: hashInTarget } : finding;
}
