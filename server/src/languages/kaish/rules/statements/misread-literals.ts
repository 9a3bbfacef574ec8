import type { Finding, Fix } from '../../../../core/diagnostics/rule';
import { span, textOf } from '../../../../core/text/span';
import { RELEASE } from '../../dialect';
import { kindOf } from '../../reading/roles';
import type { List, RecordLiteral, Value } from '../../syntax';
import { syntaxError } from '../unexpected';
import { splitWord } from '../words/traps';

/** A place where kaish does not expect a literal, and so joins its pieces as it does those of an argument. */
export interface BlindSpot {
  /** Completes "kaish cannot read a record ...". */
  readonly where: string;
  readonly advice: string;
  readonly fixes?: readonly Fix[];
}

/** Strings and expansions, or else (captured) pieces that can join in a glob. */
const RUN = /"(?:[^"\\]|\\.)*"|'[^']*'|\$\{[^}]*\}|\$\w+|([\w.,/*?[\]{}]+)/gs;

function recordWithBareKey(value: Value | undefined): RecordLiteral | undefined {
  if (!value || value.kind === 'word') return undefined;
  if (value.kind === 'list') return value.items.map(recordWithBareKey).find(Boolean);
  return value.entries.some(({ key, colon }) => kindOf(key) === 'name' && key.span.end === colon?.start)
    ? value
    : value.entries.map((entry) => recordWithBareKey(entry.value)).find(Boolean);
}

const countOf = (sign: string, text: string): number => text.split(sign).length - 1;

export function judgeMisreadLiteral(
  literal: List | RecordLiteral,
  { where, advice, fixes }: BlindSpot,
  text: string,
): Finding[] {
  const record = recordWithBareKey(literal);
  if (record)
    return [syntaxError(record.opener.span, `${RELEASE} cannot read a record ${where}. ${advice}`, fixes)];
  const written = textOf(text, literal.span);
  // The brackets of a `$(...)` are no part of the literal.
  if (written.includes('$(')) return [];
  const glob = [...written.matchAll(RUN)].find(({ 1: run }) => run?.includes('[') && run.includes(']'));
  if (!glob) return [];
  const start = literal.span.start + glob.index;
  const at = span(start, start + glob[0].length);
  const message = `${RELEASE} takes brackets with no blank between them for a glob ${where}. ${advice}`;
  const isBalanced = countOf('[', glob[0]) === countOf(']', glob[0]);
  return [isBalanced ? { rule: splitWord, span: at, message, fixes } : syntaxError(at, message, fixes)];
}
