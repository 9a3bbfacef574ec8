import { lazy } from '../../../core/memoize';
import type { FuseUnit } from '../model';
import type { Import, Name, StringLiteral } from '../syntax';
import { contentsOf, type Contents, type Located } from './contents';
import { resolveSource, STANDARD_ERRORS, type Package, type Target } from './sources';
import { standardErrors } from './standard-errors';

/** One file that an import loads, and the names that it brings. `import A, B` makes two. */
export interface Link {
  readonly from: Located<Import>;
  /** The source as written, or else the bare name. */
  readonly source: Pick<StringLiteral, 'span' | 'content' | 'value'>;
  readonly target: Target;
  readonly names: readonly Name[];
}

function linksOf(from: Located<Import>, resolve: (source: string) => Target): Link[] {
  const { source, names, alias, braces } = from.node;
  const isBroken = from.item.brokenLines.length > 0;
  const link = (written: Link['source'], brought: readonly Name[]): Link => {
    const target: Target = isBroken && !source?.value ? { kind: 'unseen' } : resolve(written.value);
    return { from, source: written, target, names: brought.filter(({ text }) => text !== '') };
  };
  if (source) return [link(source, alias ? [alias] : names)];
  if (braces) return [link({ span: braces, content: braces, value: '' }, names)];
  return names.map((name) => link({ span: name.span, content: name.span, value: name.text }, [name]));
}

/** One loaded file. */
export class Module {
  readonly contents: Contents;
  readonly links: readonly Link[];

  constructor(
    readonly path: string,
    /** The built-in module has none. */
    readonly unit: FuseUnit | undefined,
    owner: Package | undefined,
  ) {
    this.contents = contentsOf(unit?.model ?? standardErrors());
    this.links = this.contents.imports.flatMap((from) =>
      linksOf(from, (source) => resolveSource(source, path, owner)),
    );
  }

  get isStandard(): boolean {
    return this.path === STANDARD_ERRORS;
  }

  /** The first import of each name. */
  readonly imported = lazy(() => {
    const imported = new Map<string, { link: Link; name: Name }>();
    for (const link of this.links)
      for (const name of link.names) if (!imported.has(name.text)) imported.set(name.text, { link, name });
    return imported;
  });

  readonly names = lazy(() => [
    ...new Set([...this.contents.shape.indices.keys(), ...this.imported().keys()]),
  ]);
}
