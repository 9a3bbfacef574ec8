import type { Fix, Problem } from '../../../../core/diagnostics/rule';
import type { Edit } from '../../../../core/text/span';
import type { Part, PartKind } from '../../syntax';
import type { Slip } from '../../reading/order';

/** A slip that has a part to blame. */
export type Misplaced = Slip & { readonly found: Part };

/** Words one kind of slip. Undefined for any other. */
export type Explanation = (slip: Misplaced) => Problem | undefined;

export const fix = (title: string, safety: Fix['safety'], ...edits: Edit[]): Fix[] => [
  { title, safety, edits },
];

export const is = ({ kind }: Part, ...kinds: PartKind[]): boolean => kinds.includes(kind);

export const isInArguments = (part: Part): boolean => is(part, '(', 'argument', 'argumentComma');
