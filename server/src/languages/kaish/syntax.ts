import type { Span } from '../../core/text/span';

/** All spans count from the start of the item. */
export interface Token {
  readonly text: string;
  readonly span: Span;
}

/** One child of the root: a statement, a heredoc's body, a comment, a `;` or stray text. */
export interface Item {
  readonly text: string;
  /** Empty for the last three. */
  readonly statements: readonly Statement[];
  /** What fits nowhere in the grammar, at any depth. */
  readonly strays: readonly Token[];
}

export type Statement =
  | Command
  | Assignment
  | Jump
  | Pipeline
  | Chain
  | Negation
  | Test
  | If
  | While
  | For
  | Case
  | FunctionDefinition
  | Group
  | Redirected
  | Heredoc;

export type Value = Word | List | RecordLiteral;
export type Expansion = Variable | Substitution | Arithmetic;
export type Node = Statement | Value | Expansion | Quoted | Block | Redirect;

/** A construct with two ends. One that lacks its closer reaches as far as it could be read. */
export interface Enclosure {
  readonly span: Span;
  readonly opener: Token;
  readonly closer: Token | undefined;
}

/** The statements of a body. The span is all the room between the keywords or braces around them. */
export interface Block {
  readonly kind: 'block';
  readonly span: Span;
  readonly statements: readonly Statement[];
}

export interface Command {
  readonly kind: 'command';
  readonly span: Span;
  /** The `X=1` of `X=1 run`. */
  readonly prefixes: readonly Assignment[];
  /** Missing when a redirect comes first. */
  readonly name: Word | undefined;
  /** As the command gets them: `-d,` is two. */
  readonly arguments: readonly Word[];
  readonly redirects: readonly Redirect[];
  /** Words that look like arguments, but start another statement: those after a redirect, or from `exit` on. */
  readonly spill: Command | Jump | undefined;
}

export interface Redirect {
  readonly kind: 'redirect';
  readonly span: Span;
  readonly operator: Token;
  readonly target: Word | undefined;
  /** Of a heredoc. Its body is a statement of its own, after the line. */
  readonly delimiter: (Token & { readonly isClosed: boolean }) | undefined;
}

export interface Assignment {
  readonly kind: 'assignment';
  readonly span: Span;
  /** `local`, or the `set` of classic kaish. */
  readonly keyword: Token | undefined;
  /** Empty after a lone `local`. */
  readonly name: Token;
  readonly subscripts: readonly Subscript[];
  readonly equals: Span | undefined;
  readonly value: Value | undefined;
}

/** The text between the brackets. */
export interface Subscript extends Token {
  /** The `k` of `[$k]`. */
  readonly variable: Token | undefined;
}

/** `break`, `continue`, `return` or `exit`. */
export interface Jump {
  readonly kind: 'jump';
  readonly span: Span;
  readonly keyword: Token;
  readonly operand: Word | undefined;
  readonly spill: Command | Jump | undefined;
}

/** A `|`, `&&` or `||`. */
export interface Link extends Token {
  readonly breakBefore: Span | undefined;
  readonly breakAfter: Span | undefined;
  readonly hasRightSide: boolean;
}

/** Several stages, or one that is sent to the background. */
export interface Pipeline {
  readonly kind: 'pipeline';
  readonly span: Span;
  readonly statements: readonly Statement[];
  readonly links: readonly Link[];
  readonly background: Span | undefined;
}

export interface Chain {
  readonly kind: 'chain';
  readonly span: Span;
  readonly statements: readonly Statement[];
  readonly links: readonly Link[];
}

export interface Negation {
  readonly kind: 'negation';
  readonly span: Span;
  readonly statements: readonly Statement[];
}

export interface Test extends Enclosure {
  readonly kind: 'test';
  /** Operands and operators alike, in order. */
  readonly terms: readonly Value[];
  readonly lineBreaks: readonly Span[];
}

/** `if`, `elif`, `while` or `else`, with what it governs. */
export interface Clause {
  readonly keyword: Token;
  /** One statement, in a correct script. None for `else`. */
  readonly condition: readonly Statement[];
  /** The `then` or `do`. */
  readonly bodyKeyword: Token | undefined;
  readonly body: Block;
}

export interface If extends Enclosure {
  readonly kind: 'if';
  readonly clauses: readonly Clause[];
}

/** Also bash's `until`. */
export interface While extends Enclosure, Clause {
  readonly kind: 'while';
}

export interface For extends Enclosure {
  readonly kind: 'for';
  readonly variable: Token | undefined;
  readonly inKeyword: Token | undefined;
  readonly items: readonly Word[];
  readonly bodyKeyword: Token | undefined;
  readonly body: Block;
}

export interface Case extends Enclosure {
  readonly kind: 'case';
  /** One word, in a correct script. */
  readonly subjects: readonly Word[];
  readonly inKeyword: Token | undefined;
  readonly branches: readonly Branch[];
}

export interface Branch {
  readonly span: Span;
  readonly patterns: readonly Word[];
  readonly bars: readonly Span[];
  readonly parenthesis: Span | undefined;
  readonly body: Block;
  /** `;;`, or bash's `;&` and `;;&`. */
  readonly terminator: Token | undefined;
}

export interface FunctionDefinition {
  readonly kind: 'function';
  readonly span: Span;
  /** `function` or `tool`. */
  readonly keyword: Token | undefined;
  readonly name: Token | undefined;
  readonly parameters: readonly Parameter[];
  readonly parentheses: Token | undefined;
  readonly group: Group | undefined;
}

/** `name:type=default`, in classic kaish. */
export interface Parameter extends Token {
  readonly name: Token;
  readonly type: Token | undefined;
  readonly defaultValue: Token | undefined;
}

/** Statements in braces. Only a function may have them. */
export interface Group extends Enclosure {
  readonly kind: 'group';
  readonly body: Block;
}

/** Redirects on anything but a simple command. */
export interface Redirected {
  readonly kind: 'redirected';
  readonly span: Span;
  readonly statements: readonly Statement[];
  readonly redirects: readonly Redirect[];
}

export interface Heredoc {
  readonly kind: 'heredoc';
  readonly span: Span;
  readonly expansions: readonly Expansion[];
  readonly isClosed: boolean;
}

export type PieceKind =
  | 'name'
  | 'keyword'
  | 'int'
  | 'float'
  | 'badFloat'
  | 'digitWord'
  | 'dotWord'
  | 'atWord'
  | 'signWord'
  | 'absolutePath'
  | 'herePath'
  | 'relativePath'
  | 'homePath'
  | 'shortFlag'
  | 'longFlag'
  | 'plusFlag'
  | 'badFlag'
  | 'job'
  | 'glob'
  | 'operator'
  | 'stray'
  | Part['kind'];

/** kaish cuts text into typed pieces, and joins some of those that touch. */
export interface Piece extends Token {
  readonly kind: PieceKind;
}

/** Text with no blank in it, outside quotes and expansions. */
export interface Word extends Token {
  readonly kind: 'word';
  /** All that is not bare text. */
  readonly parts: readonly Part[];
  /** After joining. A correct word has one, unless it is a `pair`. */
  readonly pieces: readonly Piece[];
  /** What the word stands for, if it is one piece with no expansion and no glob. */
  readonly value: string | undefined;
  /** For the arguments `key=word` and `--key=word`. */
  readonly pair?: { readonly key: Token; readonly value: Word };
}

export type Part = Quoted | Expansion | Foreign;

export interface Quoted extends Enclosure {
  readonly kind: 'string';
  readonly expansions: readonly Expansion[];
  readonly escapes: readonly Token[];
}

/** Bash's backquotes and parentheses, whose inside is not read. */
export interface Foreign {
  readonly kind: 'backquotes' | 'parentheses';
  readonly span: Span;
}

export interface Variable {
  readonly kind: 'variable';
  readonly span: Span;
  /** Without `$` or `#`: `x`, `1`, `?`. Empty in `${}`. */
  readonly name: Token;
  /** All between `${` and the default or the `}`. Missing for `$name`. */
  readonly path: Token | undefined;
  readonly isLength: boolean;
  readonly subscripts: readonly Subscript[];
  /** What follows `:-`. */
  readonly fallback: (Token & { readonly expansions: readonly Expansion[] }) | undefined;
  readonly isClosed: boolean;
  readonly within: 'code' | 'string' | 'heredoc';
}

export interface Substitution extends Enclosure {
  readonly kind: 'substitution';
  readonly body: Block;
}

export interface Arithmetic extends Token {
  readonly kind: 'arithmetic';
  /** The variables that it reads, with or without `$`. */
  readonly names: readonly Token[];
  readonly isClosed: boolean;
}

export interface List extends Enclosure {
  readonly kind: 'list';
  readonly items: readonly Value[];
}

export interface RecordLiteral extends Enclosure {
  readonly kind: 'record';
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly key: Word;
  readonly colon: Span | undefined;
  readonly value: Value | undefined;
}
