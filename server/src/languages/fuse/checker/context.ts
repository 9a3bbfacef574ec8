import { didYouMean, type Rule } from '../../../core/diagnostics/rule';
import type { Level, Levels } from '../../../core/diagnostics/severity';
import { overlaps, textOf, type Span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import type { Item } from '../model';
import type { World } from '../modules/world';
import { notImportedByName } from '../rules/imports';
import { releaseTypeBug } from '../rules/types';
import type {
  Block,
  Call,
  Expression,
  FunctionDeclaration,
  Match,
  Member,
  Name,
  Pattern,
  Route,
} from '../syntax';
import type { Signature, Type } from '../types/type';
import type { Definition, Reference } from './definition';
import type { Owner } from './resolution/members';
import type { Reading } from './reading';
import type { Details, ItemFinding, Reporter } from './reporter';
import { Scope } from './scope';
import type { TypeScope } from './resolution/type-scope';

/** The function, component or route whose body is being checked. */
export interface Callable {
  readonly node: FunctionDeclaration | Route;
  /** Starts a message: "`area`", "The route". */
  readonly title: string;
  readonly result: Type;
}

/** What depends on the place in the code. */
interface Frame {
  readonly scope: Scope;
  /** The type parameters in reach, and `Self`. */
  readonly generics: ReadonlyMap<string, Definition>;
  readonly callable?: Callable;
  readonly isInLoop?: boolean;
  readonly isInTransaction?: boolean;
  /** In the block of a call, where each expression is an HTML child. */
  readonly isAmongChildren?: boolean;
  /** The scope around the innermost `spawn`. */
  readonly outsideTask?: Scope;
  /** The compiler does not look at this code, so nothing in it is worse than a Warning. */
  readonly isUnchecked?: boolean;
}

/** All that is learnt about one item, in its own offsets. */
export class Analysis {
  readonly findings: ItemFinding[] = [];
  readonly references: Reference[] = [];
  readonly types = new Map<Expression | Pattern, Type>();
  /** For a struct literal, the fields are the parameters. */
  readonly calls = new Map<Call, Signature>();
  readonly owners = new Map<Member, Owner>();
  /** Outer scopes come before those inside them. */
  readonly scopes: Scope[] = [];
  /** `doubtful` where the gaps of a `match` cannot be known, or have been reported. */
  readonly coverage = new Map<Match, 'complete' | 'partial' | 'doubtful'>();
  readonly usedCapabilities = new Set<string>();
  /** The release would give some expression another type than is meant. */
  differsAsReleased = false;
}

/** The two entries to the recursion, handed in so that the files by subject need not import each other. */
interface Walker {
  inferExpression(context: Context, expression: Expression): Type;
  checkBlock(context: Context, block: Block): Type;
}

/** Code that breaks these runs well, so they do not count where the compiler does not look. */
const ONLY_WHERE_CHECKED = [notImportedByName, releaseTypeBug];

const MOST_SEARCHES = 50;

const softer = (level: Level): Level => (level === 'error' ? 'warning' : level);

function atMostWarning(levels: Levels): Levels {
  if (typeof levels === 'string') return softer(levels);
  return {
    classic: softer(levels.classic),
    current: softer(levels.current),
    unknown: softer(levels.unknown),
  };
}

/** The state of checking one item. */
export class Context implements Reporter, TypeScope {
  readonly analysis = new Analysis();
  readonly reporter: Reporter = this;
  readonly module: string;
  frame: Frame;

  constructor(
    readonly world: World,
    readonly item: Item,
    readonly reading: Reading,
    private readonly walker: Walker,
  ) {
    this.module = world.entry;
    this.frame = { scope: new Scope({ start: 0, end: item.text.length }), generics: new Map() };
  }

  get generics(): Frame['generics'] {
    return this.frame.generics;
  }

  infer(expression: Expression): Type {
    const type = this.walker.inferExpression(this, expression);
    this.analysis.types.set(expression, type);
    return type;
  }

  /** Gives the type of the block's last statement. */
  checkBlock(block: Block): Type {
    return this.walker.checkBlock(this, block);
  }

  within<Result>(changes: Partial<Frame>, work: () => Result): Result {
    const outer = this.frame;
    this.frame = { ...outer, ...changes };
    const result = work();
    this.frame = outer;
    return result;
  }

  report(rule: Rule, span: Span, message: string, details: Details = {}): void {
    if (this.frame.isUnchecked && ONLY_WHERE_CHECKED.includes(rule)) return;
    const levels = details.severity ?? rule.severity;
    const severity = this.frame.isUnchecked && !details.evidence ? atMostWarning(levels) : levels;
    this.analysis.findings.push({ ...details, rule, span, message, severity });
  }

  refer(span: Span, definition: Definition, role: Reference['role'] = 'read'): void {
    if (span.start < span.end) this.analysis.references.push({ span, definition, role });
  }

  /** Whether the code around holds a syntax error, so that nothing can be said of it as a whole. */
  get isBroken(): boolean {
    const around = this.frame.callable?.node.span;
    return this.item.brokenLines.some((line) => !around || overlaps(line, around));
  }

  /** The variable that an unknown name most likely misspells. A search reads them all, so an item gets few. */
  nearVariable({ text, span }: Name): ReturnType<typeof didYouMean> {
    const variables = this.analysis.findings.length < MOST_SEARCHES ? this.frame.scope.all() : [];
    return didYouMean(
      text,
      span,
      variables.map(({ definition }) => definition.name),
    );
  }

  /** The white space that starts the line at an offset. */
  indentAt(offset: number): string {
    const { text } = this.item;
    return /^ */.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))?.[0] ?? '';
  }

  /** The end of the last line that a statement or an arm has text on. */
  endOf({ span }: { readonly span: Span }): number {
    const { text } = this.item;
    const end = span.start + textOf(text, span).trimEnd().length;
    return end + (/^[^\r\n]*/.exec(text.slice(end))?.[0].length ?? 0);
  }

  textOf({ span }: { readonly span: Span }): string {
    return textOf(this.item.text, span);
  }

  quote(node: { readonly span: Span }): string {
    return quote(this.textOf(node));
  }
}
