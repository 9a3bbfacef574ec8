import { keptWhileAlike } from '../../../core/syntax/sieve';
import type { Item, Model } from '../model';
import type { Declaration, EntryPoint, ImplDeclaration, Import, Requires } from '../syntax';
import { outwardText } from './outward';

/** A declaration whose name enters the namespace of its file. */
export type NamedDeclaration = Exclude<Declaration, Requires | Import | ImplDeclaration | EntryPoint>;

/** Which item of a file is what. It stays the same object through edits that no other code can see. */
export interface Shape {
  /** The index of the first item that declares each name. */
  readonly indices: ReadonlyMap<string, number>;
  /** The indices of all other declarations. */
  readonly others: readonly number[];
  /** Names that text with a syntax error may be trying to declare. */
  readonly doubtfulNames: ReadonlySet<string>;
}

const OUTSIDE_NAMESPACE = new Set(['requires', 'import', 'impl', 'app', 'test', 'migration']);

export const isNamed = (node: Declaration): node is NamedDeclaration => !OUTSIDE_NAMESPACE.has(node.kind);

/** The words of a broken line that declares nothing, and what follows a declaring word on any line. */
function doubtfulNamesIn({ text, brokenLines: [flaw], declaration }: Item): string[] {
  if (!flaw) return [];
  const own = declaration && 'name' in declaration ? declaration.name.text : '';
  const words = own ? [] : (text.slice(flaw.start, flaw.end).match(/\w+/g) ?? []);
  const declared = text.matchAll(/\b(?:fn|type|enum|config|interface|component|import) +(\w+)/g);
  return [...words, ...Array.from(declared, ([, name = '']) => name)].filter((name) => name !== own);
}

const looksTheSame = (a: Item, b: Item): boolean =>
  outwardText(a) === outwardText(b) && doubtfulNamesIn(a).join() === doubtfulNamesIn(b).join();

function buildShape({ items }: Model): Shape {
  const indices = new Map<string, number>();
  const others: number[] = [];
  const doubtfulNames = new Set<string>();
  items.forEach(({ item }, index) => {
    const node = item.declaration;
    for (const name of doubtfulNamesIn(item)) doubtfulNames.add(name);
    if (node && (!isNamed(node) || indices.has(node.name.text))) others.push(index);
    else if (node?.name.text) indices.set(node.name.text, index);
  });
  return { indices, others, doubtfulNames };
}

export const shapeOf = keptWhileAlike(buildShape, looksTheSame);
