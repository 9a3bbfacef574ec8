import type { Node } from '../syntax';
import { ancestorsOf, type Visit } from '../reading/walk';

export const hidesItsInside = (node: Node): boolean =>
  (node.kind === 'variable' && node.within === 'code') ||
  (node.kind === 'command' && (node.name?.text === 'source' || node.name?.text === '.'));

/** kaish's validator looks neither into an unquoted default nor into the arguments of `source`. */
export const isValidated = (visit: Visit): boolean => !Array.from(ancestorsOf(visit)).some(hidesItsInside);
