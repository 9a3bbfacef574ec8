import { memoize } from '../../../../core/memoize';
import type { FunctionDefinition, Node, Value, Variable } from '../../syntax';
import { childrenOf } from '../walk';

/** What a function takes: declared by a classic tool, or else told by its use of `$1` to `$9` and `$@`. */
interface FunctionParameter {
  /** As a signature shows it. */
  readonly label: string;
  /** What `name=value` calls it. Only a classic tool has such. */
  readonly name?: string;
  readonly takesRest?: boolean;
}

/** The `$1` of `$1`, `"$1"` and `${1:-x}`. */
function soleVariableOf(value: Value | undefined): Variable | undefined {
  if (value?.kind !== 'word' || value.parts.length !== 1) return undefined;
  const [part] = value.parts;
  const inner = part?.kind === 'string' ? part.expansions[0] : part;
  const quotes = part === inner ? 0 : 2;
  const isAll = inner && inner.span.end - inner.span.start + quotes === value.text.length;
  return isAll && inner.kind === 'variable' && !inner.isLength ? inner : undefined;
}

function inferParameters(body: Node): FunctionParameter[] {
  const labels = new Map<string, string | undefined>();
  const pending = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'function') continue;
    if (node.kind === 'variable' && !labels.has(node.name.text)) labels.set(node.name.text, undefined);
    const source = node.kind === 'assignment' ? soleVariableOf(node.value) : undefined;
    if (
      node.kind === 'assignment' &&
      source &&
      node.subscripts.length === 0 &&
      !labels.get(source.name.text)
    ) {
      const { text } = node.name;
      labels.set(source.name.text, source.fallback ? `[${text}]` : text);
    }
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  const positions = Array.from('123456789');
  const used = positions.slice(0, positions.findLastIndex((position) => labels.has(position)) + 1);
  const rest = labels.has('@') ? [{ label: '$@', takesRest: true }] : [];
  return [...used.map((position) => ({ label: labels.get(position) ?? `$${position}` })), ...rest];
}

export const parametersOf = memoize(
  ({ parameters, group }: FunctionDefinition): readonly FunctionParameter[] =>
    parameters.length > 0 || !group
      ? parameters.map(({ text, name }) => ({ label: text, name: name.text }))
      : inferParameters(group),
);
