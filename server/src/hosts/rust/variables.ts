import type { Node } from 'web-tree-sitter';
import { span, type Span } from '../../core/text/span';
import type { Token, Tokens } from './tokens';

interface Variable {
  readonly name: string;
  readonly scope: Span;
}

/** A name that a pattern binds is gone at the end of the nearest of these. */
const BINDERS =
  /^(let_declaration|match_arm|function_item|macro_invocation|(closure|if|while|for)_expression)$/;
const LAZY_CELL = /^(\w+::)*Lazy(Lock|Cell)?::new$/;

const spanOf = ({ startIndex, endIndex }: Node): Span => span(startIndex, endIndex);

/** The name in `args`, `mut args`, `Some(args)` or `Ok(command)`. */
function variable(pattern: Node | null | undefined, scope: Span): Variable[] {
  const name = /^(?:(?:Some|Ok)\s*\(\s*)?(?:(?:ref|mut)\s+)*([a-zA-Z]\w*|_\w+)\s*\)?$/.exec(
    pattern?.text ?? '',
  )?.[1];
  return name && name !== 'None' ? [{ name, scope }] : [];
}

/** The variables that are given the value of exactly this expression. */
export function variablesHolding(expression: Span, tokens: Tokens): Variable[] {
  const node = tokens.root.descendantForIndex(expression.start, expression.end);
  if (!node) return [];
  if (node.type === 'token_tree') return lazyStatic(expression, tokens);
  if (node.startIndex !== expression.start || node.endIndex !== expression.end) return [];
  const ancestors = tokens.ancestors(node);
  const [parent, outer] = ancestors;
  if (!parent || !outer) return [];
  const pattern = parent.childForFieldName('pattern');
  switch (parent.type) {
    case 'let_declaration':
      return variable(pattern, span(parent.endIndex, outer.endIndex));
    case 'let_condition': {
      const owner = ancestors.find(({ type }) => BINDERS.test(type));
      const body = owner?.childForFieldName('consequence') ?? owner?.childForFieldName('body');
      return body ? variable(pattern, span(parent.endIndex, body.endIndex)) : [];
    }
    case 'match_expression':
      return (parent.childForFieldName('body')?.namedChildren ?? []).flatMap((arm) => {
        const armPattern = arm.childForFieldName('pattern')?.firstChild;
        return armPattern ? variable(armPattern, span(armPattern.endIndex, arm.endIndex)) : [];
      });
    default:
      return lazyCell(
        parent.type === 'block' && parent.namedChildCount === 1 ? ancestors.slice(1) : ancestors,
      );
  }
}

/** `static NAME: LazyLock<Command> = LazyLock::new(|| ...);` */
function lazyCell([closure, , call, item, body]: readonly Node[]): Variable[] {
  if (closure?.type !== 'closure_expression' || item?.type !== 'static_item' || !body) return [];
  if (!LAZY_CELL.test(call?.childForFieldName('function')?.text ?? '')) return [];
  return variable(item.childForFieldName('name'), spanOf(body));
}

/** `lazy_static! { static ref NAME: Command = ...; }` */
function lazyStatic(expression: Span, tokens: Tokens): Variable[] {
  const before = tokens.text.slice(Math.max(0, expression.start - 200), expression.start);
  const name = /\bstatic\s+ref\s+(\w+)\s*:[\w\s:]+=\s*$/.exec(before)?.[1];
  const end = tokens.expect(expression, ';');
  const body =
    end && tokens.ancestors(end.node).find(({ type }) => /^(block|declaration_list|source_file)$/.test(type));
  return name && body ? [{ name, scope: spanOf(body) }] : [];
}

/** The places where a method is called on the variable. Wherever its name may mean another value, none. */
export function receiversOf({ name, scope }: Variable, tokens: Tokens): Token[] {
  const receivers: Token[] = [];
  const shadows: Span[] = [];
  for (const token of tokens.named(name, scope)) {
    const shadow = shadows.find(({ start, end }) => start <= token.start && token.start < end);
    if (shadow && shadow.end >= scope.end) break;
    if (shadow || isMember(token, tokens)) continue;
    if (tokens.expect(token, '.')) {
      receivers.push(token);
      continue;
    }
    const ancestors = tokens.ancestors(token.node);
    const parent = ancestors[0];
    if (parent?.type === 'assignment_expression' || parent?.text.startsWith('&mut ')) return [];
    if (!/^(arguments|reference_expression|static_item)$/.test(parent?.type ?? ''))
      shadows.push(shadowOf(token, ancestors));
  }
  return receivers;
}

function isMember(token: Token, tokens: Tokens): boolean {
  const previous = tokens.before(token)?.text;
  return previous === '.' || previous === '::';
}

/** Where the name would mean another value, were this token to bind it anew. */
function shadowOf(token: Token, ancestors: readonly Node[]): Span {
  const index = ancestors.findIndex(({ type }) => BINDERS.test(type));
  const [binder, block] = [ancestors[index], ancestors[index + 1]];
  if (binder?.type === 'let_declaration' && block) return span(binder.endIndex, block.endIndex);
  return span(token.end, binder?.endIndex ?? Infinity);
}
