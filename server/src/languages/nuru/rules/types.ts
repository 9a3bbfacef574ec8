import { changeTo, defineRule, type Problem } from '../../../core/diagnostics/rule';
import { cover, remove } from '../../../core/text/span';
import { nearestName } from '../../../core/text/suggest';
import { listOf, quote } from '../../../core/text/wording';
import { boundTo } from '../reading/binding';
import { refusedBefore, RELEASES, takenOverAt } from '../dialect/levels';
import type { Route } from '../model';
import { isCatchAll, type Parameter, type Pattern, type Word } from '../syntax';
import {
  BUILTIN_TYPES,
  builtinType,
  CLASSIC_TYPES,
  customType,
  customTypes,
  elementTypeOf,
  synonymOf,
} from '../vocabulary';
import { camelCase, isIdentifier, isWord } from '../reading/words';

const CLASSIC_NAMES = CLASSIC_TYPES.map(({ name }) => name);
const BUILTIN_NAMES = BUILTIN_TYPES.map(({ name }) => name);

const nearestType = (name: string, candidates: readonly string[]): string | undefined =>
  synonymOf(name) ?? nearestName(name, candidates);

function malformedType(type: Word): Problem {
  const meant = nearestType(camelCase(type.text), BUILTIN_NAMES);
  const advice = meant
    ? `Did you mean ${quote(meant)}?`
    : 'It starts with a letter or `_`, and holds no hyphen.';
  return {
    span: type,
    message: `${quote(type.text)} cannot be the name of a type. ${advice}`,
    fixes: meant ? [changeTo(type, meant, 'unsafe')] : [],
    severity: 'error',
  };
}

function unlistedType(type: Word): Problem {
  const meant = nearestType(type.text, CLASSIC_NAMES);
  const builtin = builtinType(type.text);
  const advice = meant ? `Write ${quote(meant)}.` : `Use ${listOf(CLASSIC_NAMES.map(quote), 'or')}.`;
  const newer = builtin
    ? `Nuru ${builtin.since ?? RELEASES.anyTypeName} and later accept it.`
    : `Nuru ${RELEASES.anyTypeName} and later accept it, given a converter.`;
  return {
    span: type,
    message: `${quote(type.text)} is not a supported type. ${advice} ${newer}`,
    fixes: meant ? [changeTo(type, meant, builtin?.name === meant ? 'safe' : 'unsafe')] : [],
  };
}

function typedCatchAll({ colon }: Parameter, type: Word): Problem {
  return {
    span: type,
    message: `A catch-all holds only strings. Remove ${quote(`:${type.text}`)} and convert in the handler, or use Nuru 3, which accepts it.`,
    fixes: [{ title: 'Remove the type', safety: 'unsafe', edits: [remove(cover(colon ?? type, type))] }],
  };
}

export const invalidType = defineRule<Pattern>({
  code: 'NURU_P004',
  severity: refusedBefore(RELEASES.anyTypeName),
  docs: {
    summary: 'A parameter has a type that Nuru does not support.',
    why: `The classic dialect knows ${listOf(CLASSIC_NAMES.map(quote), 'and')}, and only \`string\` on a catch-all. From ${RELEASES.anyTypeName}, any C# identifier parses as a type.`,
    bad: 'wait {seconds:integer}',
    good: 'wait {seconds:int}',
  },
  *check({ parameters }) {
    for (const parameter of parameters) {
      const { type } = parameter;
      if (!type || !isWord(type.text)) continue;
      if (!isIdentifier(type.text)) yield malformedType(type);
      else if (!CLASSIC_NAMES.includes(type.text)) yield unlistedType(type);
      else if (isCatchAll(parameter) && type.text !== 'string') yield typedCatchAll(parameter, type);
    }
  },
});

export const isCustom = ({ type }: Parameter): boolean => type !== undefined && !builtinType(type.text);

/** The type that was probably meant. Without one, a converter or an enum in another file may explain it. */
function intendedType(route: Route, index: number, written: string): string | undefined {
  const declared = elementTypeOf(boundTo(route, index)?.type ?? '');
  if (declared) return builtinType(declared)?.name;
  return nearestType(written, [...BUILTIN_NAMES, ...customTypes(route.unit).map(({ name }) => name)]);
}

export const unknownType = defineRule<Route>({
  code: 'NURU_UNKNOWN_TYPE',
  severity: takenOverAt(RELEASES.anyTypeName, 'warning'),
  docs: {
    summary: 'A type is neither built in nor read by a converter.',
    why: 'Nuru says nothing about an unknown type and leaves the argument unconverted. As a converter may live in another file, this is reported only when the name resembles a known one or the handler takes a built-in type.',
    bad: 'wait {seconds:integer}',
    good: 'wait {seconds:int}',
    dialect: 'current',
  },
  *check(route) {
    for (const [index, segment] of route.item.segments.entries()) {
      const parameter = segment.kind === 'option' ? segment.value : segment;
      if (parameter?.kind !== 'parameter' || !parameter.type || !isCustom(parameter)) continue;
      const { type } = parameter;
      const meant = !customType(route.unit, type.text) && intendedType(route, index, type.text);
      if (!meant) continue;
      yield {
        span: type,
        message: `Nuru has no type ${quote(type.text)}, so without a converter the argument is not converted. Did you mean ${quote(meant)}?`,
        fixes: [changeTo(type, meant, 'unsafe')],
      };
    }
  },
});
