import type { Entity } from '../../../../core/features/names';
import { itemBefore } from '../../../../core/syntax/item';
import { encloses, shift, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { KaishUnit } from '../../model';
import type { Definition, Namespace } from '../../reading/scopes/definition';
import { namesIn } from '../../reading/scopes/item-names';
import { localsAt } from '../../reading/scopes/lookup';
import { globalsMentionedIn } from '../../reading/scopes/script-names';
import { scriptsRunningWith } from '../../reading/scopes/sources';
import { builtins } from '../../vocabulary/builtins';
import { isReserved } from '../../vocabulary/keywords';
import { SPECIAL_VARIABLES } from '../../vocabulary/variables';
import { occurrences } from './occurrences';

const VARIABLE_NAME = /^[_\p{XID_Start}]\p{XID_Continue}*$/u;
const FUNCTION_NAME = /^[_\p{XID_Start}][-.\p{XID_Continue}]*$/u;

function whyInvalid(namespace: Namespace, name: string): string | undefined {
  if (isReserved(name)) return `${quote(name)} is a keyword of kaish.`;
  if (namespace === 'command') {
    if (builtins().has(name)) return `A function called ${quote(name)} would hide the builtin.`;
    if (FUNCTION_NAME.test(name)) return undefined;
    return `${quote(name)} cannot name a function. Use letters, digits, \`_\` and \`-\`, with a letter first.`;
  }
  if (!VARIABLE_NAME.test(name))
    return `${quote(name)} cannot name a variable. Use letters, digits and \`_\`, with no digit first and no \`$\`.`;
  return SPECIAL_VARIABLES.has(name) ? `${quote(name)} is set by the shell or the environment.` : undefined;
}

/** Where the entity can be used, if it is a local of this script. */
function reachOf(unit: KaishUnit, { declarations: [place] }: Entity): Span | undefined {
  const placed = place && itemBefore(unit.model.items, place.span.start);
  if (!placed || place.source?.path !== unit.path) return undefined;
  const isDeclared = ({ nameSpan }: Definition): boolean =>
    placed.start + nameSpan.start === place.span.start;
  const reach = namesIn(placed.item).locals.find(isDeclared)?.reach;
  return reach && shift(reach, placed.start);
}

/** A local of the new name would take over one of the entity's uses. */
function isCaptured(unit: KaishUnit, entity: Entity, name: string): boolean {
  return occurrences(unit).some(
    ({ entity: own, span }) =>
      own.name === entity.name &&
      own.key === entity.key &&
      localsAt(unit, span.start).some(({ definition }) => definition.name === name),
  );
}

function collides(unit: KaishUnit, entity: Entity, namespace: Namespace, name: string): boolean {
  const reach = reachOf(unit, entity);
  // Outside its own script, a parameter is only the key of `name=value`.
  if (!reach && entity.kind === 'parameter') return false;
  if (namespace === 'variable' && isCaptured(unit, entity, name)) return true;
  if (!reach)
    return scriptsRunningWith(unit).some(({ model }) => globalsMentionedIn(model)[namespace].has(name));
  return occurrences(unit).some(
    ({ entity: other, span }) => other.name === name && other.kind !== 'function' && encloses(reach, span),
  );
}

export function refuseRename(unit: KaishUnit, entity: Entity, name: string): string | undefined {
  const namespace = entity.kind === 'function' ? 'command' : 'variable';
  const invalid = whyInvalid(namespace, name);
  if (invalid || !collides(unit, entity, namespace, name.normalize('NFC'))) return invalid;
  return `A ${namespace} called ${quote(name)} is already in use where ${quote(entity.name)} is.`;
}
