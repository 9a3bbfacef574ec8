import type { Placed } from '../../core/syntax/item';
import type { Span } from '../../core/text/span';
import type { Place, Source } from '../../core/unit';

/** A parameter, without the text that declares it. */
export interface Value {
  readonly name: string;
  readonly type: string | undefined;
  readonly isOptional: boolean;
  readonly isCatchAll: boolean;
}

export interface OptionPart {
  readonly kind: 'option';
  /** Both names leave out the dashes. */
  readonly long: string | undefined;
  readonly short: string | undefined;
  readonly isOptional: boolean;
  readonly isRepeated: boolean;
  readonly value: Value | undefined;
}

/** What a segment means, whether a pattern or a property of an endpoint class declares it. */
export type Part =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'separator' }
  | { readonly kind: 'parameter'; readonly value: Value }
  | OptionPart;

/** A mention of a handler's parameter in its body. */
export interface Use extends Span {
  /** It also names a member, as in `new { env }`. */
  readonly isShorthand: boolean;
}

export interface HandlerParameter {
  /** Without a leading `@`. */
  readonly name: string;
  readonly span: Span;
  /** As written. Empty when it is left out. */
  readonly type: string;
  /** Nuru supplies it, so it takes nothing from the command line. */
  readonly isService: boolean;
  uses(): readonly Use[];
}

/** Its spans count from its own start. */
export interface Handler {
  /** A lambda or an anonymous method, which nothing else can call. */
  readonly isInline: boolean;
  readonly parameters: readonly HandlerParameter[];
  /** A name as C# writes it: with `@` if it is a keyword. */
  spell(name: string): string;
  /** Why a parameter cannot take this name, by the rules of C#. */
  refuseName(name: string): string | undefined;
}

/** The routes that compete for one command line share this object. */
export interface App {
  /** The file builds and runs it, so that Nuru checks its routes against each other. */
  readonly isRun: boolean;
  readonly hasRepl: boolean;
}

/** Where a route is served. An endpoint class can be part of several apps. */
export interface Mount {
  readonly app: App;
  readonly prefix: readonly string[];
  /** False when the route may be left out, or when another file holds part of it. */
  readonly isCertain: boolean;
}

export interface RouteFacts {
  /** `Map(pattern).WithHandler(...)`, an earlier call such as `Map(pattern, handler)`, or `[NuruRoute]`. */
  readonly form: 'fluent' | 'legacy' | 'endpoint';
  readonly mounts: readonly Mount[];
  /** `elsewhere` is a handler whose parameters cannot be seen. */
  readonly handler: Placed<Handler> | 'elsewhere' | undefined;
  /** What an endpoint's properties add to its pattern. */
  readonly members: readonly Part[];
  /** Each stands for the prefix and the literals together. */
  readonly aliases: readonly string[];
  readonly description: string | undefined;
}

/** An enum of the file, or a type that one of its converters reads. */
export interface CustomType {
  readonly name: string;
  readonly converter?: string;
  readonly members?: readonly string[];
  readonly declaration?: Place;
}

/** Shared by all regions of a file. */
export interface FileFacts {
  readonly source: Source;
  /** The `#:` lines of a file-based program, without that mark. */
  readonly directives: readonly string[];
  readonly types: readonly CustomType[];
}

/** What the C# host knows about one region. */
export interface Facts {
  readonly file: FileFacts;
  /** The expression that the region stands for, in the file's offsets. */
  readonly argument: Span;
  /** Left out when the region is empty and only reports on its argument. */
  readonly route?: RouteFacts;
  /** Why the argument is no plain string literal, and what it is passed to. */
  readonly flaw?: {
    readonly kind: 'null' | 'computed';
    readonly target: 'Map' | 'WithGroupPrefix' | 'NuruRoute';
    /** The literal that could stand in its place. */
    readonly literal?: string;
  };
}
