import { memoize } from '../../../core/memoize';
import type { Placed } from '../../../core/syntax/item';
import type { Item, Model } from '../model';
import type { Declaration, EntryPoint, ImplDeclaration, Import, Requires } from '../syntax';
import { isNamed, shapeOf, type NamedDeclaration, type Shape } from './shape';

/** A declaration, with the item that it is and the place where that stands. */
export interface Located<Node extends Declaration> extends Placed<Item> {
  readonly node: Node;
}

/** The declarations of one file, sorted by kind. */
export class Contents {
  readonly shape: Shape;
  readonly imports: Located<Import>[] = [];
  readonly impls: Located<ImplDeclaration>[] = [];
  readonly entryPoints: Located<EntryPoint>[] = [];
  readonly requirements: Located<Requires>[] = [];
  /** Those whose name an earlier declaration has. */
  readonly redeclarations: Located<NamedDeclaration>[] = [];
  readonly capabilities: readonly string[];

  constructor(private readonly model: Model) {
    this.shape = shapeOf(model);
    for (const index of this.shape.others) {
      const placed = model.items[index];
      if (placed?.item.declaration) this.sort(placed, placed.item.declaration);
    }
    this.capabilities = this.requirements.flatMap(({ node }) => node.capabilities.map(({ text }) => text));
  }

  private sort({ item, start, end }: Placed<Item>, node: Declaration): void {
    if (isNamed(node)) this.redeclarations.push({ item, start, end, node });
    else if (node.kind === 'import') this.imports.push({ item, start, end, node });
    else if (node.kind === 'impl') this.impls.push({ item, start, end, node });
    else if (node.kind === 'requires') this.requirements.push({ item, start, end, node });
    else this.entryPoints.push({ item, start, end, node });
  }

  declares(name: string): boolean {
    return this.shape.indices.has(name);
  }

  declaration(name: string): Located<NamedDeclaration> | undefined {
    const index = this.shape.indices.get(name);
    const placed = index === undefined ? undefined : this.model.items[index];
    if (!placed) return undefined;
    const { item, start, end } = placed;
    return { item, start, end, node: item.declaration as NamedDeclaration };
  }

  declarations(): Located<NamedDeclaration>[] {
    return [...this.shape.indices.keys()].flatMap((name) => this.declaration(name) ?? []);
  }
}

export const contentsOf = memoize((model: Model) => new Contents(model));

/** What an impl goes by, as it has no name. */
export const implName = (node: ImplDeclaration): string => `${node.interface.text} for ${node.target.text}`;
