import type { Span } from '../../../../core/text/span';
import type { FunctionDefinition, Parameter, Value } from '../../syntax';

/** A variable and a command can have the same name, and nothing to do with each other. */
export type Namespace = 'variable' | 'command';

/** Something that brings a name into being. All spans count from the start of its item. */
export interface Definition {
  readonly kind: 'assignment' | 'read' | 'loop' | 'parameter' | 'prefix' | 'scatter' | 'function' | 'alias';
  /** In NFC, as kaish compares names. */
  readonly name: string;
  readonly nameSpan: Span;
  /** The text that shows what it is. */
  readonly span: Span;
  /** Where it can be used. Undefined for a global. */
  readonly reach?: Span;
  readonly value?: Value;
  readonly parameter?: Parameter;
  readonly function?: FunctionDefinition;
}

/** One place where a name is written. */
export interface Mention {
  readonly namespace: Namespace;
  /** In NFC. */
  readonly name: string;
  readonly span: Span;
  readonly role: 'write' | 'read';
  /** The local that it refers to. Undefined for a global. */
  readonly local: Definition | undefined;
  readonly isInFunction: boolean;
  /** Classic kaish reads `$a-b` as one name. This is that reading. */
  readonly dashed?: Mention;
}

/** The `name` of `deploy name=web`, which refers to a parameter if `deploy` is a classic tool. */
export interface NamedArgument {
  readonly command: string;
  readonly name: string;
  readonly span: Span;
}
