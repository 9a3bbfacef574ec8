import { memoize } from '../../../core/memoize';
import type { OptionPart, Part, Value } from '../facts';
import { printPart, printValue, spellingOf } from '../reading/parts';
import { currentScore } from '../reading/scores';

/** The ways in which Nuru compares routes, each as a string that is equal when it takes them as alike. */
export interface Forms {
  /** The words and required parameters alone. Routes that differ here are alike in no way. */
  readonly skeleton: string;
  /** Words, and where values go. */
  readonly shape: string;
  /** The shape with names, aliases and the types of positional parameters. */
  readonly normal: string;
  readonly types: string;
  /** What a command line must hold. It counts every flag without `?`. */
  readonly required: string;
  readonly hasPlainFlag: boolean;
  readonly score: number;
}

export const isPlainFlag = (part: Part): boolean => part.kind === 'option' && !part.value && !part.isOptional;

function slotOf({ isCatchAll, isOptional }: Value): string {
  if (isCatchAll) return '{*}';
  return isOptional ? '{?}' : '{}';
}

function shapeOf(part: Part): string {
  if (part.kind === 'parameter') return slotOf(part.value);
  if (part.kind !== 'option') return printPart(part);
  return part.value ? `${spellingOf(part)} ${slotOf(part.value)}` : spellingOf(part);
}

function normalOf(part: Part): string {
  if (part.kind !== 'option' || !part.value) return printPart(part);
  const names: OptionPart = { ...part, isOptional: false, value: undefined };
  return `${printPart(names)} ${printValue({ ...part.value, type: undefined })}`;
}

function isRequired(part: Part): boolean {
  if (part.kind === 'parameter') return !part.value.isOptional && !part.value.isCatchAll;
  return part.kind !== 'option' || !part.isOptional;
}

export const requiredForm = (parts: readonly Part[]): string =>
  parts.filter(isRequired).map(shapeOf).join(' ');

export const formsOf = memoize((parts: readonly Part[]): Forms => ({
  skeleton: requiredForm(parts.filter(({ kind }) => kind !== 'option')),
  shape: parts.map(shapeOf).join(' '),
  normal: parts.map(normalOf).join(' '),
  types: parts.flatMap((part) => ('value' in part && part.value ? [part.value.type] : [])).join(' '),
  required: requiredForm(parts),
  hasPlainFlag: parts.some(isPlainFlag),
  score: currentScore(parts),
}));
