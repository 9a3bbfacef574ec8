import type { Span } from '../../core/text/span';

// Every span counts from the start of its top-level item. What the user has yet to write is an empty
// name, or a node of kind `invalid`, at the place where it belongs.

export interface Name {
  /** Empty when the name is missing. */
  readonly text: string;
  readonly span: Span;
}

/** `User`, `Lib.User` or `std.Error.Gone`. `text` is the parts joined by dots. */
export interface Path extends Name {
  readonly parts: readonly Name[];
}

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** Something in brackets. When it is left open, `span` ends where the closer is missing. */
export interface Bracketed<Entry> {
  readonly span: Span;
  readonly entries: readonly Entry[];
  readonly commas: readonly Span[];
  readonly isClosed: boolean;
}

export type TypeNode = NamedType | OptionalType | ResultType | Node<'invalid'>;

/** `User`, `List<Int>` or `Int(1..9)`. */
export interface NamedType extends Node<'named'> {
  readonly path: Path;
  readonly typeArguments: Bracketed<TypeNode> | undefined;
  readonly constraints: Bracketed<Expression> | undefined;
}

export interface OptionalType extends Node<'optional'> {
  readonly content: TypeNode;
}

/** `T!E`, or `T!` with no error. */
export interface ResultType extends Node<'result'> {
  readonly success: TypeNode;
  readonly bang: Span;
  readonly error: TypeNode | undefined;
}

export type Expression =
  | Literal
  | InterpolatedString
  | NameExpression
  | Parenthesized
  | ListLiteral
  | MapLiteral
  | Unary
  | Binary
  | Member
  | Index
  | Call
  | Propagation
  | Spawn
  | InvalidExpression;

export type Literal = NumberLiteral | StringLiteral | BooleanLiteral | Node<'null'>;

export interface NumberLiteral extends Node<'integer' | 'float'> {
  readonly value: number;
}

export interface BooleanLiteral extends Node<'boolean'> {
  readonly value: boolean;
}

/** A string without interpolation. */
export interface StringLiteral extends Node<'string'> {
  /** With its escapes decoded. */
  readonly value: string;
  /** Between the quotes. */
  readonly content: Span;
}

export interface InterpolatedString extends Node<'interpolated'> {
  readonly parts: readonly Expression[];
}

export interface NameExpression extends Node<'name'>, Name {}

export interface Parenthesized extends Node<'parenthesized'> {
  readonly inner: Expression;
}

export interface ListLiteral extends Node<'list'> {
  readonly items: readonly Expression[];
}

export interface MapLiteral extends Node<'map'> {
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

export interface Unary extends Node<'unary'> {
  readonly operator: '-' | '!' | 'await' | 'box';
  readonly operatorSpan: Span;
  readonly operand: Expression;
}

export type BinaryOperator =
  '??' | 'or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '..' | '+' | '-' | '*' | '/' | '%';

export interface Binary extends Node<'binary'> {
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

/** `object.name` or `object?.name`. */
export interface Member extends Node<'member'> {
  readonly object: Expression;
  readonly isOptional: boolean;
  /** The `.` or `?.`. */
  readonly operatorSpan: Span;
  readonly name: Name;
}

/** `object[index]` or `object?[index]`. */
export interface Index extends Node<'index'> {
  readonly object: Expression;
  readonly isOptional: boolean;
  /** The `[` or `?[`. */
  readonly operatorSpan: Span;
  readonly index: Expression;
}

export interface Argument {
  readonly span: Span;
  readonly name: Name | undefined;
  readonly value: Expression;
}

/** Also a struct literal and an HTML tag: only names can tell them apart. `span` leaves the children out. */
export interface Call extends Node<'call'> {
  readonly callee: Expression;
  readonly typeArguments: Bracketed<TypeNode> | undefined;
  readonly arguments: Bracketed<Argument>;
  /** An HTML block. One child on the call's own line is a block too. */
  readonly children: Block | undefined;
}

/** `operand ?! error`. */
export interface Propagation extends Node<'propagation'> {
  readonly operand: Expression;
  readonly operatorSpan: Span;
  readonly error: Expression | undefined;
}

/** `span` is the keyword alone. */
export interface Spawn extends Node<'spawn'> {
  readonly body: Block;
}

/** Missing or broken. What could be read of it is kept, so that its names still resolve. */
export interface InvalidExpression extends Node<'invalid'> {
  readonly parts: readonly Expression[];
  readonly body?: Block;
}

export type Pattern = Node<'wildcard'> | LiteralPattern | NamePattern | Node<'invalid'>;

export interface LiteralPattern extends Node<'literal'> {
  readonly literal: Literal;
}

/** A binding, a variant or a struct: only the matched type can tell. */
export interface NamePattern extends Node<'named'> {
  readonly path: Path;
  readonly parts: Bracketed<PatternPart> | undefined;
}

export interface PatternPart {
  readonly span: Span;
  readonly name: Name | undefined;
  readonly pattern: Pattern;
}

/** `span` runs from the `:` over the last line that is indented as far, be it blank or a comment. */
export interface Block {
  readonly span: Span;
  /** Empty only when the block is missing. */
  readonly statements: readonly Statement[];
}

/** A line that is no statement at all is an expression statement with an invalid expression. */
export type Statement =
  | Binding
  | Assignment
  | ExpressionStatement
  | Return
  | Node<'break' | 'continue'>
  | If
  | Match
  | For
  | While
  | Transaction;

export interface Binding extends Node<'let' | 'var'> {
  readonly name: Name;
  readonly type: TypeNode | undefined;
  readonly value: Expression;
}

export interface Assignment extends Node<'assignment'> {
  readonly target: Expression;
  readonly value: Expression;
}

export interface ExpressionStatement extends Node<'expression'> {
  readonly value: Expression;
}

export interface Return extends Node<'return'> {
  /** The `return`, or the `->` of a match arm. */
  readonly keyword: Span;
  readonly value: Expression | undefined;
}

export interface If extends Node<'if'> {
  /** The `if` and each `else if`. */
  readonly branches: readonly { readonly condition: Expression; readonly body: Block }[];
  readonly otherwise: Block | undefined;
}

export interface Match extends Node<'match'> {
  readonly subject: Expression;
  readonly arms: readonly Arm[];
}

export interface Arm {
  readonly span: Span;
  readonly pattern: Pattern;
  /** `pattern -> value`, whose body is one `return`. */
  readonly isArrow: boolean;
  readonly body: Block;
}

export interface For extends Node<'for'> {
  readonly pattern: Pattern;
  readonly iterable: Expression;
  readonly body: Block;
}

export interface While extends Node<'while'> {
  readonly condition: Expression;
  readonly body: Block;
}

export interface Transaction extends Node<'transaction'> {
  readonly body: Block;
}

export type Declaration =
  | Requires
  | Import
  | StructDeclaration
  | DerivedDeclaration
  | EnumDeclaration
  | ServiceDeclaration
  | InterfaceDeclaration
  | ImplDeclaration
  | FunctionDeclaration
  | EntryPoint;

/** `span` starts at the keyword, after the doc comment. */
interface Documented<Kind extends string> extends Node<Kind> {
  /** The doc comment's lines, without their `##`. */
  readonly doc: string | undefined;
}

export interface Requires extends Node<'requires'> {
  readonly capabilities: readonly Name[];
}

/** `import A`, `import A, B`, `import A from P`, `import A as B from P` or `import {A, B} from P`. */
export interface Import extends Node<'import'> {
  readonly names: readonly Name[];
  /** The `{...}` around the names. */
  readonly braces: Span | undefined;
  readonly alias: Name | undefined;
  /** An unquoted source is a string whose content is its whole span. */
  readonly source: StringLiteral | undefined;
}

/** A field of a type or config, or a parameter. */
export interface Field {
  readonly span: Span;
  readonly name: Name;
  readonly type: TypeNode;
  readonly defaultValue: Expression | undefined;
}

export interface StructDeclaration extends Documented<'type' | 'config'> {
  readonly name: Name;
  readonly fields: readonly Field[];
}

/** `type Name = Base without a, b`. */
export interface DerivedDeclaration extends Documented<'derived'> {
  readonly name: Name;
  readonly base: Path;
  readonly without: readonly Name[];
}

export interface Variant {
  readonly span: Span;
  readonly name: Name;
  readonly payload: readonly TypeNode[];
}

export interface EnumDeclaration extends Documented<'enum'> {
  readonly name: Name;
  readonly variants: readonly Variant[];
}

export interface Route {
  readonly span: Span;
  readonly verb: Name;
  readonly path: StringLiteral;
  /** `body Type`. */
  readonly request: { readonly keyword: Span; readonly type: TypeNode } | undefined;
  readonly result: TypeNode;
  readonly body: Block;
}

export interface ServiceDeclaration extends Documented<'service'> {
  readonly name: Name;
  readonly basePath: StringLiteral;
  readonly routes: readonly Route[];
}

/** `T: Interface`, after `where`. */
export interface Bound {
  readonly span: Span;
  readonly parameter: Name;
  readonly interface: Path;
}

/** A function, method, component or member of an interface. */
export interface FunctionDeclaration extends Documented<'function' | 'component'> {
  /** From the keyword to the end of the signature. */
  readonly header: Span;
  readonly name: Name;
  readonly typeParameters: readonly Name[];
  readonly parameters: readonly Field[];
  readonly result: TypeNode | undefined;
  readonly bounds: readonly Bound[];
  /** A member of an interface has none. */
  readonly body: Block | undefined;
}

export interface InterfaceDeclaration extends Documented<'interface'> {
  readonly name: Name;
  readonly members: readonly FunctionDeclaration[];
}

export interface ImplDeclaration extends Documented<'impl'> {
  /** `impl Interface for Target`. */
  readonly header: Span;
  readonly interface: Path;
  readonly target: Path;
  readonly methods: readonly FunctionDeclaration[];
}

export interface EntryPoint extends Documented<'app' | 'test' | 'migration'> {
  /** The span of a quoted name takes in its quotes; the text does not. */
  readonly name: Name;
  readonly body: Block;
}
