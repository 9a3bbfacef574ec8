import type { Span } from '../../../core/text/span';
import type { Binding } from '../syntax';
import type { Definition } from './definition';

export interface Variable {
  readonly definition: Definition;
  /** Where it is named when it is bound. `self` and its like have no such place. */
  readonly nameSpan: Span | undefined;
  /** Its `let` or `var`, or the kind of place that binds it instead. */
  readonly binder: Binding | 'parameter' | 'pattern';
  readonly scope: Scope;
  readonly visibleFrom: number;
  readonly writes: Span[];
  isRead: boolean;
  /** The `spawn` of the task that it holds, until that is awaited. */
  pendingTask?: Span;
  /** An `await` of it in a place that the compiler does not look at. */
  unseenAwait?: Span;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly depth: number;

  constructor(
    readonly span: Span,
    readonly parent?: Scope,
    /** The type parameters in reach, and `Self`. */
    readonly generics: ReadonlyMap<string, Definition> = new Map(),
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  /** Innermost first, hidden ones too. */
  all(): Variable[] {
    return [...this.variables.values(), ...(this.parent?.all() ?? [])];
  }
}
