import type { App } from '../../languages/nuru/facts';
import { callIn, type Call, type GroupCall, type RouteCall } from './calls';
import type { Scope } from './scope';
import type { Code } from './syntax/code';
import type { Directives } from './syntax/directives';

/** Whether a receiver is Nuru's. A `likely` one is of unknown type, but named like a builder. */
export type Origin = 'nuru' | 'likely' | 'unknown' | 'foreign';

/** What the calls on one builder have said so far. */
export class AppDraft implements App {
  isRun = false;
  hasRepl = false;
  discoversAll = false;
  /** The classes given to `DiscoverEndpoints`, and to `Map<T>()`. */
  readonly groups = new Set<string>();
  readonly endpoints = new Set<string>();

  constructor(
    readonly origin: Origin,
    /** Where the builder comes from. */
    readonly scope: Scope,
    readonly offset: number,
  ) {}
}

/** A call that takes a pattern or a prefix, and what later calls said about its route. */
export interface Draft {
  readonly call: RouteCall | GroupCall;
  readonly link: Code;
  readonly scope: Scope;
  readonly builder: Builder;
  /** No `if`, `#if` or function lies between the making of the builder and this call. */
  readonly alwaysRuns: boolean;
  handler: Code | undefined;
  description: string | undefined;
  readonly aliases: string[];
  /** `WithHandler` or `Done` follows it, which shows that it is Nuru's. */
  isConfigured: boolean;
  isDone: boolean;
}

/** The value of an expression: an app's builder, a group's, or a route's. */
export interface Builder {
  readonly app: AppDraft;
  /** Undefined when part of it is not a literal. */
  readonly prefix: readonly string[] | undefined;
  /** What `Done()` returns. */
  readonly parent?: Builder;
  readonly route?: Draft;
}

export function newBuilder(origin: Origin, scope: Scope, at: Code): Builder {
  return { app: new AppDraft(origin, scope, at.start), prefix: [] };
}

/** Follows the calls of Nuru's builders, and collects what they declare. */
export class BuilderCalls {
  readonly drafts: Draft[] = [];
  /** Those that pull in endpoint classes. */
  readonly apps = new Set<AppDraft>();
  /** The types given to `AddTypeConverter`. */
  readonly converters: Code[] = [];

  constructor(private readonly directives: Directives) {}

  /** Gives what the call returns. */
  apply(receiver: Builder, link: Code, scope: Scope): Builder {
    const call = callIn(link.shape);
    const { route, parent, app } = receiver;
    if (route) configureRoute(route, call, link);
    if (call.kind === 'done') return parent ?? newBuilder(app.origin, scope, link);
    if (call.kind === 'handler' || call.kind === 'detail') return receiver;

    // A route's builder passes any other call on to the builder that it came from.
    const builder = route?.builder ?? receiver;
    const { prefix } = builder;
    if (call.kind === 'route')
      return { app, prefix, parent: builder, route: this.draft(call, link, scope, builder) };
    if (call.kind === 'group') {
      this.draft(call, link, scope, builder);
      return { app, prefix: prefix && call.words && [...prefix, ...call.words], parent: builder };
    }
    this.configureApp(app, call);
    return call.kind === 'run' ? newBuilder('foreign', scope, link) : builder;
  }

  private draft(call: RouteCall | GroupCall, link: Code, scope: Scope, builder: Builder): Draft {
    const { app } = builder;
    const route = call.kind === 'route' ? call : undefined;
    // A link starts where the one before it ends, perhaps above an `#if`, so its end is what counts.
    const isSameSection = this.directives.sectionAt(link.end - 1) === this.directives.sectionAt(app.offset);
    const draft: Draft = {
      call,
      link,
      scope,
      builder,
      alwaysRuns: isSameSection && scope.branch === app.scope.branch,
      handler: link.locate(route?.handler),
      description: route?.description,
      aliases: [],
      isConfigured: false,
      isDone: false,
    };
    this.drafts.push(draft);
    return draft;
  }

  private configureApp(app: AppDraft, call: Call): void {
    if (call.kind === 'run') app.isRun = true;
    if (call.kind === 'repl') app.hasRepl = true;
    if (call.kind === 'converter' && call.type) this.converters.push(call.type);
    if (call.kind !== 'discover' && call.kind !== 'endpoints') return;
    this.apps.add(app);
    app.discoversAll ||= call.classes.length === 0;
    for (const name of call.classes) (call.kind === 'discover' ? app.groups : app.endpoints).add(name);
  }
}

function configureRoute(route: Draft, call: Call, link: Code): void {
  route.isConfigured ||= call.kind === 'handler' || call.kind === 'done';
  route.isDone ||= call.kind === 'done';
  if (call.kind === 'handler') route.handler = link.locate(call.handler);
  if (call.kind !== 'detail') return;
  route.description = call.description ?? route.description;
  if (call.alias) route.aliases.push(call.alias);
}
