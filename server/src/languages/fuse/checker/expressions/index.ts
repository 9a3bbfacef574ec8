import { typeMismatch } from '../../rules/types';
import type { Expression, InvalidExpression } from '../../syntax';
import { join } from '../../types/relations';
import { quoteType } from '../../types/spell';
import {
  BOOL,
  FLOAT,
  INT,
  INVALID,
  listType,
  mapType,
  NULL,
  optionalType,
  partsOf,
  STRING,
  UNKNOWN,
  type Type,
} from '../../types/type';
import { inferItem, resolveMember } from './access';
import { inferCall } from '../calls';
import type { Context } from '../context';
import { inferSpawn } from './effects';
import { inferBinary, inferUnary } from './operators';
import { inferPropagation } from './results';
import { resolveName } from './values';

const LITERAL_TYPES = { integer: INT, float: FLOAT, boolean: BOOL, string: STRING, null: NULL };

/** A type can double with each line, as in `let b = {a: a}`. One of more parts than this counts as unknown. */
const MOST_PARTS = 200;

function withinReason(type: Type): Type {
  const pending = [type];
  for (const next of pending) if (pending.push(...partsOf(next)) > MOST_PARTS) return UNKNOWN;
  return type;
}

/** The one type of the items, keys or values of a literal. */
function joinAll(context: Context, expressions: readonly Expression[], what: string): Type {
  return expressions.reduce((earlier, expression) => {
    const type = context.infer(expression);
    const joined = join(earlier, type, context.reading.leniency);
    // Where the compiler does not look, as in `json.encode({…})`, a mixed literal does no harm.
    if (!joined && !context.frame.isUnchecked)
      context.report(
        typeMismatch,
        expression.span,
        `All ${what} must have one type. Those before are ${quoteType(earlier)}, but this is ${quoteType(type)}.`,
      );
    return joined ?? INVALID;
  }, UNKNOWN);
}

function inferInvalid(context: Context, { parts, body }: InvalidExpression): Type {
  for (const part of parts) context.infer(part);
  if (body) context.checkBlock(body);
  return INVALID;
}

export function inferExpression(context: Context, expression: Expression): Type {
  switch (expression.kind) {
    case 'name':
      return resolveName(context, expression).type;
    case 'member':
      return resolveMember(context, expression).type;
    case 'call':
      return withinReason(inferCall(context, expression));
    case 'binary':
      return inferBinary(context, expression);
    case 'unary':
      return inferUnary(context, expression);
    case 'parenthesized':
      return context.infer(expression.inner);
    case 'interpolated':
      for (const part of expression.parts) context.infer(part);
      return STRING;
    case 'list':
      return withinReason(listType(joinAll(context, expression.items, 'items of a list')));
    case 'map': {
      const keys = joinAll(
        context,
        expression.entries.map(({ key }) => key),
        'keys of a map',
      );
      return withinReason(
        mapType(
          keys,
          joinAll(
            context,
            expression.entries.map(({ value }) => value),
            'values of a map',
          ),
        ),
      );
    }
    case 'index': {
      const item = inferItem(context, expression);
      return expression.isOptional && item.kind !== 'invalid' ? optionalType(item) : item;
    }
    case 'propagation':
      return inferPropagation(context, expression);
    case 'spawn':
      return inferSpawn(context, expression);
    case 'invalid':
      return inferInvalid(context, expression);
    default:
      return LITERAL_TYPES[expression.kind];
  }
}
