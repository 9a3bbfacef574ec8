import type { Finding } from '../../core/diagnostics/rule';
import { difference } from '../../core/text/difference';
import type { Edit } from '../../core/text/span';
import type { Analysis } from '../analysis';
import type { FileUnit } from '../unit';
import { findingsOf, isErrorIn } from './diagnostics';
import { Refusal } from './refusal';

export const syntaxErrorIn = (unit: FileUnit): Finding | undefined =>
  findingsOf(unit).find((finding) => finding.rule.isSyntax && isErrorIn(unit, finding));

/** The edits that lay out one unit, in the file's offsets. */
export function formatUnit(unit: FileUnit): Edit[] {
  const { lines } = unit.document;
  const fault = syntaxErrorIn(unit);
  if (fault) {
    const line = lines.lineAt(unit.locate(fault).span.start) + 1;
    throw new Refusal(`Not formatted, as line ${line} has a syntax error: ${fault.message}`);
  }
  const formatted = unit.language.format(unit, unit.isEmbedded ? '\n' : lines.lineEnd);
  // A literal neither gains nor loses the line end that closes a file.
  const text = unit.isEmbedded
    ? formatted.trimEnd() + unit.text.slice(unit.text.trimEnd().length)
    : formatted;
  if (text === unit.text) return [];
  const edit = difference(unit.text, text);
  return unit.isEmbedded ? (unit.editsInFile([edit]) ?? []) : [{ ...edit, span: unit.toFile(edit.span) }];
}

/** Host code is left to the host's own formatter. */
export function formatFile({ ownUnit, failure }: Analysis): Edit[] {
  if (failure) throw new Refusal(`Not formatted, as ${failure.message}.`);
  return ownUnit ? formatUnit(ownUnit) : [];
}
