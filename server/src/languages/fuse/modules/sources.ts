import { dirname, extname, isAbsolute, normalize, relative, resolve, sep } from 'node:path';
import { lazy } from '../../../core/memoize';
import type { Files } from '../../../core/unit';
import { dependenciesOf, packageRoot, type Dependencies } from './manifest';

/** The one built-in module. Its name is also its path. */
export const STANDARD_ERRORS = 'std.Error';

/** What the source of an import names. */
export type Target =
  | { readonly kind: 'module' | 'markdown' | 'json' | 'unsupported'; readonly path: string }
  /** It may well exist, but cannot be seen from here: a dependency that is not checked out, say. */
  | { readonly kind: 'unseen' }
  | { readonly kind: 'emptyRootPath' | 'escapesRoot' | 'incompleteDependencyPath' }
  | { readonly kind: 'unknownDependency'; readonly name: string };

/** What `root:` and `dep:` mean. They are the entry's, in every file that it loads. */
export interface Package {
  root(): string;
  dependencies(): Dependencies;
}

export function packageOf(files: Files, entry: string): Package {
  const root = lazy(() => packageRoot(files, entry));
  return { root, dependencies: lazy(() => dependenciesOf(files, root())) };
}

const KINDS_BY_EXTENSION: Readonly<Record<string, 'module' | 'markdown' | 'json'>> = {
  '.fuse': 'module',
  '.md': 'markdown',
  '.json': 'json',
};

export const isImportable = (path: string): boolean => extname(path).toLowerCase() in KINDS_BY_EXTENSION;

function fileTarget(path: string): Target {
  const extension = extname(path).toLowerCase();
  if (extension === '') return { kind: 'module', path: `${path}.fuse` };
  return { kind: KINDS_BY_EXTENSION[extension] ?? 'unsupported', path };
}

const leavesFolder = (path: string): boolean => isAbsolute(path) || path.split(sep)[0] === '..';

function rootTarget(path: string, owner: Package): Target {
  if (path === '') return { kind: 'emptyRootPath' };
  const inside = normalize(path);
  return leavesFolder(inside) ? { kind: 'escapesRoot' } : fileTarget(resolve(owner.root(), inside));
}

function dependencyTarget(source: string, owner: Package): Target {
  const [, name, path] = /^([^/]+)\/(.+)$/s.exec(source) ?? [];
  if (!name || !path) return { kind: 'incompleteDependencyPath' };
  const { folders, isComplete } = owner.dependencies();
  const folder = folders.get(name);
  if (folder !== undefined) return fileTarget(resolve(folder, path));
  return isComplete ? { kind: 'unknownDependency', name } : { kind: 'unseen' };
}

/** Without a package, as in a file that was never saved, only the built-in module can be found. */
export function resolveSource(source: string, importer: string, owner: Package | undefined): Target {
  if (source === STANDARD_ERRORS || source === `<${STANDARD_ERRORS}>`)
    return { kind: 'module', path: STANDARD_ERRORS };
  if (!owner) return { kind: 'unseen' };
  if (source.startsWith('root:')) return rootTarget(source.slice('root:'.length), owner);
  if (source.startsWith('dep:')) return dependencyTarget(source.slice('dep:'.length), owner);
  return fileTarget(resolve(dirname(importer), source));
}

/** The folder that a half-typed source has reached, which is all of it up to its last `/` or `:`. */
export function folderOfSource(typed: string, importer: string, owner: Package): string | undefined {
  const target = resolveSource(`${typed.replace(/[^/:]*$/, '')}any`, importer, owner);
  return 'path' in target ? dirname(target.path) : undefined;
}

function pathWithin(folder: string, path: string): string | undefined {
  const inside = relative(folder, path);
  return leavesFolder(inside) ? undefined : inside;
}

function prefixedSource(path: string, like: string, owner: Package): string | undefined {
  const [prefix, dependency] = /^root:|^dep:([^/]+)\//.exec(like) ?? [];
  if (prefix === undefined) return undefined;
  const folder = dependency ? owner.dependencies().folders.get(dependency) : owner.root();
  const inside = folder && pathWithin(folder, path);
  return inside && prefix + inside;
}

function relativeSource(path: string, importer: string, like: string): string {
  if (isAbsolute(like)) return path;
  const source = relative(dirname(importer), path);
  return like.startsWith('.') && !leavesFolder(source) ? `.${sep}${source}` : source;
}

/** The source by which a file imports `path`, in the manner of another source where that can be. */
export function sourceFor(path: string, importer: string, owner: Package, like = './'): string {
  const source = prefixedSource(path, like, owner) ?? relativeSource(path, importer, like);
  const short = source.replace(/\.fuse$/, '');
  const keepsExtension = like.endsWith('.fuse') || extname(short) !== '';
  return (keepsExtension ? source : short).split(sep).join('/');
}
