import { memoize } from '../../../../core/memoize';
import { span, type Span } from '../../../../core/text/span';
import { builtinCallOf, wrappedCommandOf, type BuiltinCall } from '../arguments';
import { kindOf } from '../roles';
import type {
  Assignment,
  Command,
  For,
  FunctionDefinition,
  Item,
  Node,
  Pipeline,
  Statement,
  Subscript,
  Token,
  Variable,
  Word,
} from '../../syntax';
import { SCATTER_VARIABLE } from '../../vocabulary/variables';
import { childrenOf } from '../walk';
import { nameIn, scatterVariableOf, wordsThatNameVariables } from './bare-names';
import type { Definition, Mention, NamedArgument, Namespace } from './definition';

/** All that one item says about names. Locals are resolved here, and globals by whoever sees the whole script. */
interface ItemNames {
  readonly mentions: readonly Mention[];
  readonly locals: readonly Definition[];
  /** Each place that sets a global variable, or defines a function or alias. */
  readonly globals: readonly Definition[];
  readonly namedArguments: readonly NamedArgument[];
  /** The paths after `source` and `.`. */
  readonly sources: readonly Word[];
}

interface Frame {
  readonly parent: Frame | undefined;
  readonly variables: Map<string, Definition>;
  readonly end: number;
}

type Details = Omit<Definition, 'name' | 'nameSpan' | 'reach'>;

const DASHED_TAIL = /(?:-\w+)+/y;

const normalized = ({ text }: Token): string => text.normalize('NFC');

const isCommandNamed = (statement: Statement, name: string): statement is Command =>
  statement.kind === 'command' && statement.name?.text === name;

class NameCollector implements ItemNames {
  readonly mentions: Mention[] = [];
  readonly locals: Definition[] = [];
  readonly globals: Definition[] = [];
  readonly namedArguments: NamedArgument[] = [];
  readonly sources: Word[] = [];
  /** The innermost function or `for` loop: `local` and `read` define their variables there. */
  private home: Frame | undefined;
  /** As `home`, or a command or pipeline in it that has a variable of its own. */
  private frame: Frame | undefined;
  private isInFunction = false;

  constructor(private readonly text: string) {}

  /** Only the nodes that scope a name recurse, so that deep nesting fits on the stack. */
  visitAll(nodes: readonly (Node | undefined)[]): void {
    const pending = nodes.toReversed();
    while (pending.length > 0) {
      const node = pending.pop();
      if (node) this.visit(node, pending);
    }
  }

  private visit(node: Node, pending: (Node | undefined)[]): void {
    switch (node.kind) {
      case 'assignment':
        return this.assignment(node);
      case 'command':
        return this.command(node);
      case 'pipeline':
        return this.pipeline(node);
      case 'for':
        return this.forLoop(node);
      case 'function':
        return this.function(node);
      case 'arithmetic':
        return node.names.forEach((name) => this.mention('variable', name, 'read'));
      case 'variable':
        this.variable(node);
    }
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }

  private lookUp(name: string): Definition | undefined {
    let frame = this.frame;
    while (frame && !frame.variables.has(name)) frame = frame.parent;
    return frame?.variables.get(name);
  }

  private mentionOf(namespace: Namespace, token: Token, role: Mention['role']): Mention {
    const name = normalized(token);
    const local = namespace === 'variable' ? this.lookUp(name) : undefined;
    return { namespace, name, span: token.span, role, local, isInFunction: this.isInFunction };
  }

  private mention(namespace: Namespace, token: Token, role: Mention['role']): void {
    if (token.text !== '') this.mentions.push(this.mentionOf(namespace, token, role));
  }

  private variable({ name, subscripts }: Variable): void {
    DASHED_TAIL.lastIndex = name.span.end;
    const tail = name.text && DASHED_TAIL.exec(this.text)?.[0];
    if (tail) {
      const whole = { text: name.text + tail, span: span(name.span.start, name.span.end + tail.length) };
      const dashed = this.mentionOf('variable', whole, 'read');
      this.mentions.push(dashed.local ? dashed : { ...this.mentionOf('variable', name, 'read'), dashed });
    } else this.mention('variable', name, 'read');
    this.subscripts(subscripts);
  }

  private defineGlobal(namespace: Namespace, name: Token, details: Details): void {
    if (name.text !== '') this.globals.push({ ...details, name: normalized(name), nameSpan: name.span });
    this.mention(namespace, name, 'write');
  }

  /** Sets the nearest variable of the name, or else makes a global. */
  private assign(name: Token, details: Details): void {
    if (this.lookUp(normalized(name))) this.mention('variable', name, 'write');
    else this.defineGlobal('variable', name, details);
  }

  private addLocal(frame: Frame, token: Token, details: Details): void {
    const name = normalized(token);
    if (name === '' || frame.variables.has(name)) return;
    const definition = { ...details, name, nameSpan: token.span, reach: span(details.span.end, frame.end) };
    frame.variables.set(name, definition);
    this.locals.push(definition);
  }

  private defineIn(frame: Frame | undefined, name: Token, details: Details): void {
    if (!frame) return this.defineGlobal('variable', name, details);
    this.addLocal(frame, name, details);
    this.mention('variable', name, 'write');
  }

  private inFrame({ end }: Span, work: (frame: Frame) => void): void {
    const { frame, home, isInFunction } = this;
    this.frame = { parent: frame, variables: new Map(), end };
    work(this.frame);
    this.frame = frame;
    this.home = home;
    this.isInFunction = isInFunction;
  }

  private subscripts(subscripts: readonly Subscript[]): void {
    for (const { variable } of subscripts) if (variable) this.mention('variable', variable, 'read');
  }

  private assignment({ span, keyword, name, subscripts, value }: Assignment): void {
    this.visitAll([value]);
    this.subscripts(subscripts);
    if (subscripts.length > 0) this.mention('variable', name, 'write');
    else if (keyword?.text === 'local') this.defineIn(this.home, name, { kind: 'assignment', span, value });
    else this.assign(name, { kind: 'assignment', span, value });
  }

  private command(command: Command): void {
    if (command.prefixes.length === 0) this.invocation(command);
    else {
      this.inFrame(command.span, (frame) => {
        for (const { name, span, value } of command.prefixes) {
          this.visitAll([value]);
          this.defineIn(frame, name, { kind: 'prefix', span, value });
        }
        this.invocation(command);
      });
    }
    this.visitAll([command.spill]);
  }

  private invocation(command: Command): void {
    const { name } = command;
    if (name) this.commandName(name);
    this.visitAll([name, ...command.arguments, ...command.redirects]);
    const call = builtinCallOf(command);
    if (call) return this.builtinCall(call);
    for (const { pair } of command.arguments) {
      if (name && pair)
        this.namedArguments.push({ command: name.text, name: pair.key.text, span: pair.key.span });
    }
  }

  private commandName(word: Word): void {
    if (kindOf(word) === 'name') this.mention('command', word, 'read');
  }

  private builtinCall(call: BuiltinCall): void {
    const { span } = call.command;
    const builtin = call.builtin.name;
    const wrapped = wrappedCommandOf(call);
    if (wrapped) this.commandName(wrapped);
    if ((builtin === 'source' || builtin === '.') && call.operands[0]) this.sources.push(call.operands[0]);
    for (const { pair } of builtin === 'alias' ? call.pairs : []) {
      if (pair) this.defineGlobal('command', pair.key, { kind: 'alias', span });
    }
    for (const word of builtin === 'unalias' ? call.operands : []) this.commandName(word);
    for (const word of wordsThatNameVariables(call)) {
      const name = nameIn(word);
      if (!name) continue;
      if (builtin === 'read') this.defineIn(this.home, name, { kind: 'read', span });
      else if (builtin !== 'export') this.mention('variable', name, 'write');
      else if (word.text.includes('='))
        this.assign(name, { kind: 'assignment', span, value: word.pair?.value });
      else this.mention('variable', name, 'read');
    }
  }

  private pipeline({ statements: stages, span: whole }: Pipeline): void {
    const scatter = stages.find((stage) => isCommandNamed(stage, 'scatter'));
    const call = scatter && builtinCallOf(scatter);
    if (!call) return this.visitAll(stages);
    const first = stages.indexOf(scatter) + 1;
    const gather = stages.findIndex((stage, index) => index >= first && isCommandNamed(stage, 'gather'));
    const last = gather < 0 ? stages.length : gather;
    this.visitAll(stages.slice(0, first));
    this.inFrame(span(stages[last]?.span.start ?? whole.end), (frame) => {
      const details: Details = { kind: 'scatter', span: scatter.span };
      const name = scatterVariableOf(call);
      if (name) this.defineIn(frame, name, details);
      else
        this.addLocal(frame, { text: SCATTER_VARIABLE, span: scatter.name?.span ?? scatter.span }, details);
      this.visitAll(stages.slice(first, last));
    });
    this.visitAll(stages.slice(last));
  }

  private forLoop({ opener, variable, items, body }: For): void {
    this.visitAll(items);
    this.inFrame(body.span, (frame) => {
      this.home = frame;
      if (variable) {
        const head = span(opener.span.start, (items.at(-1) ?? variable).span.end);
        this.defineIn(frame, variable, { kind: 'loop', span: head });
      }
      this.visitAll([body]);
    });
  }

  private function(node: FunctionDefinition): void {
    if (node.name)
      this.defineGlobal('command', node.name, { kind: 'function', span: node.span, function: node });
    this.inFrame(node.group?.body.span ?? node.span, (frame) => {
      this.home = frame;
      this.isInFunction = true;
      for (const parameter of node.parameters) {
        this.defineIn(frame, parameter.name, {
          kind: 'parameter',
          span: parameter.span,
          parameter,
          function: node,
        });
      }
      this.visitAll([node.group]);
    });
  }
}

export const namesIn = memoize((item: Item): ItemNames => {
  const collector = new NameCollector(item.text);
  collector.visitAll(item.statements);
  return collector;
});
