import { lazy, memoize } from '../../../core/memoize';
import type { FuseUnit } from '../model';
import type { ImplDeclaration } from '../syntax';
import { epochOf, type Epoch } from './epoch';
import { Module, type Link } from './module';
import { packageOf, STANDARD_ERRORS, type Package } from './sources';
import { exportOf, lookupPath, UNRESOLVED, type Declared, type Meaning, type World } from './world';

/** A file and all that it imports, directly or not. */
export class Program implements World {
  readonly entry: string;
  /** A text that was never saved has none, and neither has a fence in a document. */
  readonly package: Package | undefined;
  readonly main: Module;
  readonly epoch: Epoch;
  readonly modules = new Map<string, Module>();
  private readonly firstLinks = new Map<string, Link>();

  constructor(readonly unit: FuseUnit) {
    this.entry = unit.path ?? '';
    this.package = unit.path && !unit.isEmbedded ? packageOf(unit.project, unit.path) : undefined;
    this.main = new Module(this.entry, unit, this.package);
    this.modules.set(this.entry, this.main);
    // A map also visits what is added while it is iterated, and each module once, so cycles end.
    for (const importer of this.modules.values())
      for (const link of importer.links)
        if (link.target.kind === 'module') this.load(link.target.path, this.linkTo(importer) ?? link);
    this.epoch = epochOf(unit.model, this.modules.values());
  }

  private load(path: string, through: Link): void {
    if (this.modules.has(path)) return;
    const unit = path === STANDARD_ERRORS ? undefined : this.unit.project.load(path);
    if (!unit && path !== STANDARD_ERRORS) return;
    this.modules.set(path, new Module(path, unit, this.package));
    this.firstLinks.set(path, through);
  }

  /** The import of the entry that brings a module in, directly or not. */
  linkTo({ path }: Module): Link | undefined {
    return this.firstLinks.get(path);
  }

  moduleOf({ target }: Link): Module | undefined {
    return target.kind === 'module' ? this.modules.get(target.path) : undefined;
  }

  lookup(path: string, name: string): Meaning | undefined {
    const module = this.modules.get(path);
    if (!module) return undefined;
    const own = declaredBy(module, name);
    if (own) return own;
    const link = module.imported().get(name)?.link;
    if (link) return this.imported(link, name);
    return module.contents.shape.doubtfulNames.has(name) ? UNRESOLVED : undefined;
  }

  private imported(link: Link, name: string): Meaning {
    const { target, from } = link;
    const module = this.moduleOf(link);
    if (from.node.braces) {
      const declared = module && declaredBy(module, name);
      return declared && declared.node.kind !== 'component' ? declared : UNRESOLVED;
    }
    if (target.kind === 'markdown' || target.kind === 'json')
      return { kind: target.kind, module: target.path };
    return module ? { kind: 'module', module: module.path } : UNRESOLVED;
  }

  exportedNames(path: string): string[] {
    const names = this.modules.get(path)?.names() ?? [];
    return names.filter((name) => exportOf(this, path, name)?.kind === 'declared');
  }

  capabilities(path: string): readonly string[] {
    return this.modules.get(path)?.contents.capabilities ?? [];
  }

  impls(target: string): readonly Declared<ImplDeclaration>[] {
    return this.implsByTarget().get(target) ?? [];
  }

  readonly implsByTarget = lazy(() => {
    const impls = new Map<string, Declared<ImplDeclaration>[]>();
    for (const { path, contents } of this.modules.values()) {
      for (const impl of contents.impls) {
        const target = lookupPath(this, path, impl.node.target.text);
        if (target?.kind !== 'declared') continue;
        const { text } = target.node.name;
        if (!impls.has(text)) impls.set(text, []);
        impls.get(text)?.push({ ...impl, kind: 'declared', module: path });
      }
    }
    return impls;
  });
}

function declaredBy({ contents, path }: Module, name: string): Declared | undefined {
  const found = contents.declaration(name);
  if (!found) return undefined;
  const { item, start, end, node } = found;
  return { kind: 'declared', module: path, item, start, end, node };
}

export const programOf = memoize((unit: FuseUnit) => new Program(unit));
