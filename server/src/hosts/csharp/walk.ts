import { memoize } from '../../core/memoize';
import { BuilderCalls, newBuilder, type Builder, type Origin } from './builders';
import { isLambda, parametersOf } from './handlers';
import { hoistedNames, Scope, variablesIn, type Meaning } from './scope';
import { identifierOf, nameOf, simpleName, unwrap, type Code, type Shape } from './syntax/code';
import type { Directives } from './syntax/directives';

const NURU_TYPE = /^(Nuru\w*App(Builder)?|(Group|Endpoint|GroupEndpoint)Builder)$/;
const OPEN_TYPE = /^(|var|dynamic|T|T[A-Z]\w*)$/;
const FOREIGN_FACTORY = /^(WebApplication|WebHost|Host|DistributedApplication)$/;

const BLOCKS = new Set(['compilation_unit', 'block', 'declaration_list']);
/** Their parts may not run, or may run instead of each other. */
const BRANCHING = /^((if|for|foreach|while|do)_statement|switch_(body|expression)|conditional_expression)$/;
const DECLARES_PARAMETERS =
  /^((method|constructor|class|record|struct)_declaration|local_function_statement)$/;

/** Handlers make up most of a file, and only the rare one that builds or runs an app is worth a walk. */
const argumentsUseBuilder = memoize(({ slots }: Shape): boolean =>
  slots.some(({ shape }) => /\.\s*(Map\w*|Add\w*Route|WithGroupPrefix|Run\w*Async)\b/.test(shape.text)),
);

function originOfName(name: string): Origin {
  if (/mapper/i.test(name)) return 'foreign';
  return /(builder|app|cli|nuru|group)\d*$/i.test(name) ? 'likely' : 'unknown';
}

function originOfType(type: string, name: string): Origin {
  if (NURU_TYPE.test(simpleName(type))) return 'nuru';
  return OPEN_TYPE.test(simpleName(type)) ? originOfName(name) : 'foreign';
}

/** Goes through a file in order, and tracks which builder each variable and each call chain holds. */
class Walk {
  /** The builder that each variable holds now. */
  private readonly held = new Map<Meaning | undefined, Builder>();

  constructor(private readonly calls: BuilderCalls) {}

  visit(code: Code, scope: Scope): void {
    const { type } = code;
    if (type === 'chain' || type === 'assignment_expression') this.evaluate(code, scope);
    else if (type === 'variable_declaration') this.declareVariables(code, scope);
    else if (BLOCKS.has(type)) this.visitBlock(code, scope);
    else if (isLambda(code) || DECLARES_PARAMETERS.test(type))
      this.visitChildren(code, this.scopeOf(code, scope));
    else if (BRANCHING.test(type)) {
      for (const child of code.children) this.visit(child, new Scope(child, scope, new Map(), true));
    } else this.visitChildren(code, scope);
  }

  private visitChildren(code: Code, scope: Scope): void {
    for (const child of code.children) this.visit(child, scope);
  }

  /** Fields and properties come first, as methods above them can use them. */
  private visitBlock(block: Code, outer: Scope): void {
    const scope = new Scope(block, outer, hoistedNames(block.children));
    const isData = ({ type }: Code): boolean =>
      type === 'field_declaration' || type === 'property_declaration';
    for (const property of block.childrenOfType('property_declaration')) {
      this.declareTyped(nameOf(property), property.field('type')?.text ?? '', property, scope);
    }
    for (const child of block.children) if (isData(child)) this.visit(child, scope);
    for (const child of block.children) if (!isData(child)) this.visit(child, scope);
  }

  private scopeOf(callable: Code, outer: Scope): Scope {
    const scope = new Scope(callable, outer, new Map(), true);
    for (const { name, type } of parametersOf(callable))
      this.declareTyped(identifierOf(name), type, name, scope);
    return scope;
  }

  private declareTyped(name: string, type: string, at: Code, scope: Scope): void {
    this.held.set(scope.declare(name, {}), newBuilder(originOfType(type, name), scope, at));
  }

  private declareVariables(declaration: Code, scope: Scope): void {
    const type = declaration.field('type')?.text ?? '';
    const isLocal = scope.code.type !== 'declaration_list';
    for (const { name, value } of variablesIn(declaration)) {
      if (value && scope.lookUp(name)?.constant?.start === value.start) continue;
      const held = value && this.evaluate(value, scope);
      const origin = originOfType(type, name);
      // What the value is counts for more than a name, but not for more than a declared type.
      const isKnown = held?.app.origin === 'nuru' || held?.app.origin === 'foreign';
      const isTraced = isKnown && (OPEN_TYPE.test(type) || held.app.origin === origin);
      const builder = isTraced ? held : newBuilder(origin, scope, declaration);
      this.held.set(scope.declare(name, { initial: isLocal ? value : undefined }), builder);
    }
  }

  /** Any expression gives a builder, if only one of unknown origin. */
  private evaluate(written: Code, scope: Scope): Builder {
    const code = unwrap(written);
    if (code.type === 'chain') return this.evaluateChain(code, scope);
    if (code.type === 'assignment_expression') return this.assign(code, scope);
    if (code.type === 'identifier' || code.type === 'member_access_expression')
      return this.evaluateName(code, scope);
    this.visit(code, scope);
    const created = code.type === 'object_creation_expression' ? code.field('type') : undefined;
    return newBuilder(created ? originOfType(created.text, '') : 'unknown', scope, code);
  }

  private evaluateName(code: Code, scope: Scope): Builder {
    const known = this.held.get(scope.lookUp(variableName(code)));
    if (known) return known;
    const name = simpleName(code.text.slice(-100));
    if (NURU_TYPE.test(name)) return newBuilder('nuru', scope, code);
    if (FOREIGN_FACTORY.test(name)) return newBuilder('foreign', scope, code);
    const owner = code.field('expression');
    if (owner && this.evaluate(owner, scope).app.origin === 'foreign')
      return newBuilder('foreign', scope, code);
    const builder = newBuilder(originOfName(name), scope, code);
    if (code.type === 'identifier' && !scope.lookUp(name)) this.held.set(scope.declare(name, {}), builder);
    return builder;
  }

  private assign(assignment: Code, scope: Scope): Builder {
    const [target, value] = [assignment.field('left'), assignment.field('right')];
    const builder = value ? this.evaluate(value, scope) : newBuilder('unknown', scope, assignment);
    const variable = target && scope.lookUp(variableName(target));
    if (variable && builder.app.origin === 'nuru') this.held.set(variable, builder);
    return builder;
  }

  private evaluateChain(chain: Code, scope: Scope): Builder {
    const [root, ...links] = chain.children;
    let builder = root ? this.evaluate(root, scope) : newBuilder('unknown', scope, chain);
    for (const link of links) {
      builder = this.calls.apply(builder, link, scope);
      if (argumentsUseBuilder(link.shape)) this.visitChildren(link, scope);
    }
    return builder;
  }
}

const variableName = (code: Code): string => identifierOf(code).replace(/^this\./, '');

export function findBuilderCalls(root: Code, directives: Directives): BuilderCalls {
  const calls = new BuilderCalls(directives);
  new Walk(calls).visit(root, new Scope(root, undefined));
  return calls;
}
