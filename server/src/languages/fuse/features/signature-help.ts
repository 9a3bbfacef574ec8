import type { SignatureHelp } from '../../../core/features/results';
import { activeParameter, callAround } from '../reading/calls';
import { documentationOf } from './describe';
import type { FuseUnit } from '../model';
import { spellSignature } from '../types/spell';

export function signatureHelp(unit: FuseUnit, offset: number): SignatureHelp | undefined {
  const open = callAround(unit, offset);
  if (!open) return undefined;
  const { callee, signature } = open;
  return {
    ...spellSignature(callee?.name ?? 'fn', signature),
    activeParameter: activeParameter(open),
    documentation: callee && documentationOf(unit, callee),
  };
}
