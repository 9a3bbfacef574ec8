import type { Node } from 'web-tree-sitter';
import { memoize } from '../../core/memoize';

/** The names of a path. An empty first name stands for a leading `::`. */
export type Path = readonly string[];

/** What a block, a module or the file brings into scope. */
interface Scope {
  /** A name that is defined on the spot has no path. */
  readonly names: Map<string, Path | undefined>;
  readonly globs: Path[];
}

const DEFINITIONS = ['struct_item', 'enum_item', 'union_item', 'trait_item', 'mod_item'];
/** Modules that are known to export a `Command`. */
const HAVE_COMMAND = ['malachi', 'process', 'clap'];
/** Imports can go round in circles. */
const MOST_STEPS = 100;

function pathOf(node: Node | null): Path {
  const text = node?.text.replace(/\/\/.*|\/\*[^]*?\*\/|\s/g, '');
  return text ? text.split('::') : [];
}

function addImports(scope: Scope, clause: Node | null, prefix: Path): void {
  if (!clause || clause.isExtra) return;
  const under = (node: Node | null): Path => {
    const path = [...prefix, ...pathOf(node)];
    return path.length > 1 && path.at(-1) === 'self' ? path.slice(0, -1) : path;
  };
  const field = (name: string): Node | null => clause.childForFieldName(name);
  if (clause.type === 'use_list') for (const entry of clause.namedChildren) addImports(scope, entry, prefix);
  else if (clause.type === 'scoped_use_list') addImports(scope, field('list'), under(field('path')));
  else if (clause.type === 'use_wildcard') scope.globs.push(under(clause).slice(0, -1));
  else if (clause.type === 'use_as_clause') scope.names.set(field('alias')?.text ?? '', under(field('path')));
  else scope.names.set(under(clause).at(-1) ?? '', under(clause));
}

function readScope(body: Node): Scope {
  const scope: Scope = { names: new Map(), globs: [] };
  for (const item of body.namedChildren) {
    const { type } = item;
    const field = (name: string): Node | null => item.childForFieldName(name);
    const bind = (name: Node | null, path?: Path): unknown => scope.names.set(name?.text ?? '', path);
    if (type === 'use_declaration') addImports(scope, field('argument'), []);
    else if (type === 'type_item') bind(field('name'), pathOf(field('type')));
    else if (type === 'extern_crate_declaration')
      bind(field('alias') ?? field('name'), ['', ...pathOf(field('name'))]);
    else if (DEFINITIONS.includes(type)) bind(field('name'));
  }
  return scope;
}

const isModule = (body: Node): boolean => body.type !== 'block';

/** The bodies from the innermost module outwards. */
const fromModule = (bodies: readonly Node[]): readonly Node[] => bodies.slice(bodies.findIndex(isModule));

/** Follows the imports of one file, as far as it takes to tell Malachi's `Command` from any other. */
export class PathResolver {
  private readonly bodiesById = new Map<number, Node>();
  private readonly scopeOf = memoize(readScope);
  private steps = 0;

  /** `crate::` leads into this file only if it is the root of its crate. */
  constructor(private readonly isCrateRoot: boolean) {}

  /** `ancestors` are the nodes around the path, innermost first. */
  isCommand(path: Path, ancestors: readonly Node[]): boolean {
    const bodies = ancestors.filter(
      ({ type }, index) =>
        type === 'block' ||
        index === ancestors.length - 1 ||
        (type === 'declaration_list' && ancestors[index + 1]?.type === 'mod_item'),
    );
    // The library makes a new object for a node each time, which would defeat the memo.
    for (const body of bodies) if (!this.bodiesById.has(body.id)) this.bodiesById.set(body.id, body);
    const known = bodies.flatMap(({ id }) => this.bodiesById.get(id) ?? []);
    this.steps = 0;
    return this.resolve(path, known)?.join('::') === 'malachi::Command';
  }

  /** The path from the name of a crate on. Undefined if it leads to something of this crate. */
  private resolve([first = '', ...rest]: Path, bodies: readonly Node[]): Path | undefined {
    if (++this.steps > MOST_STEPS || bodies.length === 0) return undefined;
    if (first === '') return rest;
    if (first === 'self') return this.resolve(rest, fromModule(bodies));
    if (first === 'super') return this.resolve(rest, fromModule(fromModule(bodies).slice(1)));
    if (first === 'crate') return this.isCrateRoot ? this.resolve(rest, bodies.slice(-1)) : undefined;

    for (const [index, body] of bodies.entries()) {
      const { names, globs } = this.scopeOf(body);
      const [target, outwards] = [names.get(first), bodies.slice(index)];
      if (target?.join() === first) break;
      if (names.has(first)) return target && this.resolve([...target, ...rest], outwards);
      for (const glob of globs) {
        const found =
          this.mayHold(glob, first, outwards) && this.resolve([...glob, first, ...rest], outwards);
        if (found && found.length > 1) return found;
      }
      if (isModule(body)) break;
    }
    return [first, ...rest];
  }

  /** Of a glob import, only those of this file's own modules and of known crates can be looked into. */
  private mayHold(glob: Path, name: string, bodies: readonly Node[]): boolean {
    if (glob.at(-1) === 'super' || glob.at(-1) === 'crate') return true;
    return name === 'Command' && HAVE_COMMAND.includes(this.resolve(glob, bodies)?.at(-1) ?? '');
  }
}
