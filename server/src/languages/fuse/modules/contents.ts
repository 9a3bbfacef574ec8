import { memoize } from '../../../core/memoize';
import type { Placed } from '../../../core/syntax/item';
import { shift, type Span } from '../../../core/text/span';
import type { Item, Model } from '../model';
import type { Declaration, EntryPoint, ImplDeclaration, Import, Requires } from '../syntax';

/** A declaration whose name enters the namespace of its file. */
export type NamedDeclaration = Exclude<Declaration, Requires | Import | ImplDeclaration | EntryPoint>;

/** A declaration, with the item that it is and the place where that stands. */
export interface Located<Node extends Declaration> extends Placed<Item> {
  readonly node: Node;
}

/** The declarations of one file, sorted by kind. */
export interface Contents {
  /** Of two with one name, the first. */
  readonly declarations: ReadonlyMap<string, Located<NamedDeclaration>>;
  readonly redeclarations: readonly Located<NamedDeclaration>[];
  readonly imports: readonly Located<Import>[];
  readonly impls: readonly Located<ImplDeclaration>[];
  readonly entryPoints: readonly Located<EntryPoint>[];
  readonly requirements: readonly Located<Requires>[];
  readonly capabilities: readonly string[];
  /** Names that text with a syntax error may be trying to declare. */
  readonly doubtfulNames: ReadonlySet<string>;
  /** The first line with a syntax error, in the file's offsets. */
  readonly firstFlaw: Span | undefined;
}

/** The words of a broken first line, and what follows a declaring word on any line. */
const doubtfulNamesIn = memoize(({ text, brokenLines, declaration }: Item): string[] => {
  const isNamed = declaration && 'name' in declaration && declaration.name.text !== '';
  const header = isNamed ? '' : text.slice(brokenLines[0]?.start, brokenLines[0]?.end);
  const declared = text.matchAll(/\b(?:fn|type|enum|config|interface|component|import) +(\w+)/g);
  return [...(header.match(/\w+/g) ?? []), ...Array.from(declared, ([, name = '']) => name)];
});

export const contentsOf = memoize(({ items }: Model): Contents => {
  const declarations = new Map<string, Located<NamedDeclaration>>();
  const redeclarations: Located<NamedDeclaration>[] = [];
  const imports: Located<Import>[] = [];
  const impls: Located<ImplDeclaration>[] = [];
  const entryPoints: Located<EntryPoint>[] = [];
  const requirements: Located<Requires>[] = [];
  const doubtfulNames = new Set<string>();
  let firstFlaw: Span | undefined;
  for (const { item, start, end } of items) {
    const [flaw] = item.brokenLines;
    if (flaw) {
      firstFlaw ??= shift(flaw, start);
      for (const name of doubtfulNamesIn(item)) doubtfulNames.add(name);
    }
    const node = item.declaration;
    if (!node) continue;
    switch (node.kind) {
      case 'requires':
        requirements.push({ item, start, end, node });
        break;
      case 'import':
        imports.push({ item, start, end, node });
        break;
      case 'impl':
        impls.push({ item, start, end, node });
        break;
      case 'app':
      case 'test':
      case 'migration':
        entryPoints.push({ item, start, end, node });
        break;
      default:
        if (declarations.has(node.name.text)) redeclarations.push({ item, start, end, node });
        else if (node.name.text) declarations.set(node.name.text, { item, start, end, node });
    }
  }
  const capabilities = requirements.flatMap(({ node }) => node.capabilities.map(({ text }) => text));
  return {
    declarations,
    redeclarations,
    imports,
    impls,
    entryPoints,
    requirements,
    capabilities,
    doubtfulNames,
    firstFlaw,
  };
});

/** What an impl goes by, as it has no name. */
export const implName = (node: ImplDeclaration): string => `${node.interface.text} for ${node.target.text}`;
