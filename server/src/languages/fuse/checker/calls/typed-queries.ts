import { changeTo } from '../../../../core/diagnostics/rule';
import { insert, span } from '../../../../core/text/span';
import { listOf, quote } from '../../../../core/text/wording';
import { builtinMembers } from '../../vocabulary/builtins';
import { withoutParentheses } from '../../reading/expressions';
import {
  typedQueryCall,
  typedQueryColumns,
  typedQueryRow,
  typedQuerySelect,
} from '../../rules/typed-queries';
import type { Bracketed, Call, Expression, Member, StringLiteral, TypeNode } from '../../syntax';
import { quoteType } from '../../types/spell';
import {
  holdsInvalid,
  INVALID,
  isOpaque,
  listType,
  optionalType,
  UNKNOWN,
  type Nominal,
  type Type,
} from '../../types/type';
import type { Context } from '../context';
import { defineBuiltin } from '../definition';
import { fieldsOf, isInDoubt } from '../resolution/members';
import { resolveType } from '../resolution/written-types';

const KEEPS_COLUMNS = ['where', 'order_by', 'limit'];

/** The `select` of a chain, if nothing after it can have changed the columns. */
function findSelect(receiver: Expression): Call | undefined {
  const call = withoutParentheses(receiver);
  if (call.kind !== 'call' || call.callee.kind !== 'member') return undefined;
  const { name, object } = call.callee;
  if (name.text === 'select') return call;
  return KEEPS_COLUMNS.includes(name.text) ? findSelect(object) : undefined;
}

const fieldOfColumn = ({ value }: StringLiteral): string => value.slice(value.lastIndexOf('.') + 1);

const spellColumns = (names: readonly string[]): string => `[${names.map((name) => `"${name}"`).join(', ')}]`;

function checkColumns(
  context: Context,
  list: Expression,
  columns: readonly StringLiteral[],
  row: Nominal,
): void {
  const fields = new Map(fieldsOf(context.world, row).map((field) => [field.name, field]));
  for (const column of columns) {
    const field = fields.get(fieldOfColumn(column));
    if (field) context.refer(span(column.content.end - field.name.length, column.content.end), field);
  }
  const selected = new Set(columns.map(fieldOfColumn));
  const missing = [...fields.keys()].filter((name) => !selected.has(name));
  const surplus = [...selected].filter((name) => !fields.has(name));
  const problems = [
    ...(missing.length > 0 ? [`add ${listOf(missing.map(quote), 'and')}`] : []),
    ...(surplus.length > 0 ? [`remove ${listOf(surplus.map(quote), 'and')}`] : []),
  ];
  if (problems.length > 0)
    context.report(
      typedQueryColumns,
      list.span,
      `The columns must be exactly the fields of ${quoteType(row)}: ${problems.join(', and ')}.`,
      {
        fixes: [changeTo(list.span, spellColumns([...fields.keys()]), 'unsafe')],
        declaredAt: { module: row.module, name: row.name },
      },
    );
}

function checkSelect(context: Context, method: Member, row: Nominal): void {
  const select = findSelect(method.object);
  const [argument] = select?.arguments.entries ?? [];
  const list = argument && withoutParentheses(argument.value);
  const items = list?.kind === 'list' ? list.items.map(withoutParentheses) : [];
  const columns = items.filter((item) => item.kind === 'string');
  if (list && columns.length > 0 && columns.length === items.length)
    return checkColumns(context, list, columns, row);
  if (list && holdsInvalid(context.analysis.types.get(list) ?? UNKNOWN)) return;
  const step = `.select(${spellColumns(fieldsOf(context.world, row).map(({ name }) => name))})`;
  context.report(
    typedQuerySelect,
    method.name.span,
    `A typed query must name its columns as plain strings in the same chain: ${quote(step)}.`,
    {
      fixes: select
        ? []
        : [{ title: 'Select the fields', safety: 'unsafe', edits: [insert(method.object.span.end, step)] }],
    },
  );
}

/** `.one<T>()` or `.all<T>()`. */
export function inferTypedQuery(
  context: Context,
  call: Call,
  method: Member,
  typeArguments: Bracketed<TypeNode>,
): Type {
  const { name } = method;
  const receiver = context.infer(method.object);
  const builtin = builtinMembers('Query').get(name.text);
  if (builtin) context.refer(name.span, defineBuiltin(builtin, 'method'));
  context.analysis.owners.set(method, { kind: 'value', type: receiver });
  const [row = INVALID, surplus] = typeArguments.entries.map((node) => resolveType(context, node));
  for (const { value } of call.arguments.entries) context.infer(value);
  if (!isOpaque(receiver) && !(receiver.kind === 'builtin' && receiver.name === 'Query')) {
    const message = `${quote(`${name.text}<T>()`)} ends a query that starts with \`db.from(…)\`, but this is called on ${quoteType(receiver)}.`;
    context.report(typedQueryCall, name.span, message);
  } else if (call.arguments.entries.length > 0)
    context.report(
      typedQueryCall,
      call.arguments.span,
      `${quote(`${name.text}<T>()`)} takes no arguments. Narrow the query with \`where\` or \`limit\`.`,
    );
  else if (row.kind === 'struct' && !surplus) {
    if (receiver.kind !== 'invalid' && !isInDoubt(context.world, row)) checkSelect(context, method, row);
  } else if (row.kind !== 'invalid' || typeArguments.entries.length !== 1)
    context.report(
      typedQueryRow,
      typeArguments.span,
      'A typed query takes exactly one declared `type`, with a field for each column.',
    );
  const content = row.kind === 'struct' ? row : INVALID;
  return name.text === 'one' ? optionalType(content) : listType(content);
}
