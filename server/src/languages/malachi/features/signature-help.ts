import type { SignatureHelp } from '../../../core/features/results';
import { span } from '../../../core/text/span';
import { captureAround, type MalachiUnit } from '../model';
import { describeFilter, FILTERS, signatureOf } from '../vocabulary';

export function signatureHelp({ model }: MalachiUnit, offset: number): SignatureHelp | undefined {
  const around = captureAround(model, offset);
  if (!around) return undefined;
  const before = around.capture.parts.filter((part) => around.origin + part.span.start < offset);
  const opener = before.findLastIndex(({ kind }) => kind === '(' || kind === ')' || kind === ';');
  const name = before[opener - 1]?.text ?? '';
  const term = FILTERS.get(name);
  if (before[opener]?.kind !== '(' || !term) return undefined;
  const label = signatureOf(name, term);
  return {
    label,
    // All arguments of a filter are alike, so they count as one parameter.
    parameters: term.parameter ? [span(name.length + 1, label.length - 1)] : [],
    activeParameter: term.parameter ? 0 : undefined,
    documentation: describeFilter(term),
  };
}
