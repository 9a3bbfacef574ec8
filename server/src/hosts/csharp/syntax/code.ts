import type { Span } from '../../../core/text/span';

/**
 * A plain copy of a named C# node. It does not know where it stands, so it can outlive edits around it.
 * `a.B().C()` is flattened to a `chain` of its root `a` and one `link` for each call, with its `name` and
 * `arguments`, because a chain of routes would nest thousands deep.
 */
export interface Shape {
  readonly type: string;
  readonly text: string;
  readonly slots: readonly Slot[];
  /** It holds a syntax error. Known only for links, statements and members. */
  readonly isBroken?: boolean;
}

export interface Slot {
  readonly shape: Shape;
  /** From the start of the parent. */
  readonly offset: number;
  readonly field?: string;
}

/** A shape at its place in a text. */
export class Code implements Span {
  readonly end: number;
  private knownChildren: Code[] | undefined;

  constructor(
    readonly shape: Shape,
    readonly start = 0,
    readonly fieldName?: string,
  ) {
    this.end = start + shape.text.length;
  }

  get type(): string {
    return this.shape.type;
  }

  get text(): string {
    return this.shape.text;
  }

  get children(): readonly Code[] {
    return (this.knownChildren ??= this.shape.slots.map((slot) => this.place(slot)));
  }

  field(name: string): Code | undefined {
    const slot = this.shape.slots.find(({ field }) => field === name);
    return slot && this.place(slot);
  }

  child(type: string): Code | undefined {
    const slot = this.shape.slots.find(({ shape }) => shape.type === type);
    return slot && this.place(slot);
  }

  childrenOfType(type: string): Code[] {
    return this.children.filter((child) => child.type === type);
  }

  hasModifier(modifier: string): boolean {
    return this.shape.slots.some(({ shape }) => shape.type === 'modifier' && shape.text === modifier);
  }

  /** Whether this code, or any inside it, passes a test. */
  holds(test: (code: Code) => boolean): boolean {
    return test(this) || this.children.some((child) => child.holds(test));
  }

  /** Code that was read from this one's shape alone, moved to where this one stands. */
  locate(inner: Code | undefined): Code | undefined {
    return inner && new Code(inner.shape, this.start + inner.start, inner.fieldName);
  }

  private place({ shape, offset, field }: Slot): Code {
    return new Code(shape, this.start + offset, field);
  }
}

/** `@class` and `class` are the same name. */
export const identifierOf = (code: Code | undefined): string => code?.text.replace(/^@/, '') ?? '';

export const nameOf = (declaration: Code): string => identifierOf(declaration.field('name'));

/** `Foo` for `global::My.Foo<int>?`. */
export const simpleName = (written: string): string =>
  written
    .split('<', 1)[0]
    ?.split(/[.:]/)
    .at(-1)
    ?.replace(/[@?\s]/g, '') ?? '';

const WRAPPERS = new Set(['parenthesized_expression', 'await_expression', 'cast_expression']);

/** The expression without parentheses, casts, `await` or `!`. */
export function unwrap(code: Code): Code {
  const isWrapper =
    WRAPPERS.has(code.type) || (code.type === 'postfix_unary_expression' && code.text.endsWith('!'));
  const inner = isWrapper ? code.children.at(-1) : undefined;
  return inner ? unwrap(inner) : code;
}
