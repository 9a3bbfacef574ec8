import { defineRule } from '../../../core/diagnostics/rule';
import { ONLY_CLASSIC } from './levels';

export const moduleUnreadable = defineRule({
  code: 'FUSE_IMPORT_MODULE_READ',
  severity: 'error',
  docs: {
    summary: 'The file of an imported module cannot be read.',
    why: 'A path counts from the importing file, and gains `.fuse` if it has no extension. A folder is no module.',
    bad: 'import Prices from "./price"\n',
    good: 'import Prices from "./prices"\n',
    files: { 'prices.fuse': 'fn net() -> Int:\n  return 1\n' },
  },
});

export const unknownImport = defineRule({
  code: 'FUSE_IMPORT_UNKNOWN',
  severity: 'error',
  docs: {
    summary: 'A module does not export an imported name.',
    why: 'A module exports what it declares, except for components. It does not pass on what it imports.',
    bad: 'import { gross } from "./prices"\n',
    good: 'import { net } from "./prices"\n',
    files: { 'prices.fuse': 'fn net() -> Int:\n  return 1\n' },
  },
});

export const duplicateImport = defineRule({
  code: 'FUSE_IMPORT_DUPLICATE',
  severity: 'error',
  docs: {
    summary: 'One name is imported twice.',
    why: 'To use functions of one name from two modules, import the modules under aliases.',
    bad: 'import { net, net } from "./prices"\n',
    good: 'import { net } from "./prices"\n',
    files: { 'prices.fuse': 'fn net() -> Int:\n  return 1\n' },
  },
});

export const unsupportedExtension = defineRule({
  code: 'FUSE_IMPORT_UNSUPPORTED_EXTENSION',
  severity: 'error',
  docs: {
    summary: 'An import names a kind of file that FUSE cannot load.',
    why: 'Only `.fuse`, `.md` and `.json` files can be imported. Whatever follows the last dot of a name counts as its extension.',
    bad: 'import Prices from "./prices.csv"\n',
    good: 'import Prices from "./prices"\n',
    files: { 'prices.fuse': 'fn net() -> Int:\n  return 1\n' },
  },
});

export const incompleteDependencyPath = defineRule({
  code: 'FUSE_IMPORT_DEP_PATH',
  severity: 'error',
  docs: {
    summary: 'A `dep:` source lacks the dependency or the path.',
    why: 'Write `dep:Name/path`, where the path counts from the folder of the dependency.',
    bad: 'import Prices from "dep:Shop"\n',
    good: 'import Prices from "dep:Shop/prices"\n',
    files: {
      'fuse.toml': '[dependencies]\nShop = "./shop"\n',
      'shop/prices.fuse': 'fn net() -> Int:\n  return 1\n',
    },
  },
});

export const unknownDependency = defineRule({
  code: 'FUSE_IMPORT_UNKNOWN_DEPENDENCY',
  severity: 'error',
  docs: {
    summary: 'A `dep:` source names a dependency that is not declared.',
    why: 'Declare it under `[dependencies]` in the nearest `fuse.toml`.',
    bad: 'import Prices from "dep:Shoop/prices"\n',
    good: 'import Prices from "dep:Shop/prices"\n',
    files: {
      'fuse.toml': '[dependencies]\nShop = "./shop"\n',
      'shop/prices.fuse': 'fn net() -> Int:\n  return 1\n',
    },
  },
});

export const emptyRootPath = defineRule({
  code: 'FUSE_IMPORT_ROOT_PATH',
  severity: 'error',
  docs: {
    summary: 'Nothing follows `root:`.',
    why: 'Add the path of the module, counted from the folder of `fuse.toml`.',
    bad: 'import Prices from "root:"\n',
    good: 'import Prices from "root:prices"\n',
    files: { 'prices.fuse': 'fn net() -> Int:\n  return 1\n' },
  },
});

export const escapesRoot = defineRule({
  code: 'FUSE_IMPORT_ROOT_ESCAPE',
  severity: 'error',
  docs: {
    summary: 'A `root:` path leaves the package.',
    why: 'Code outside the package is reached as a dependency.',
    bad: 'import Prices from "root:../prices"\n',
    good: 'import Prices from "root:prices"\n',
    files: { 'prices.fuse': 'fn net() -> Int:\n  return 1\n' },
  },
});

export const dependencyCycle = defineRule({
  code: 'FUSE_DEP_CYCLE',
  severity: 'error',
  docs: {
    summary: 'Dependencies depend on each other in a circle.',
    why: 'Files may import each other, but packages may not. Move what they share into a package of its own.',
    bad: 'import Hen from "dep:Hen/lib"\n',
    good: 'import Hen from "./hen/lib"\n',
    files: {
      'fuse.toml': '[dependencies]\nHen = "./hen"\n',
      'hen/fuse.toml': '[dependencies]\nHen = "."\n',
      'hen/lib.fuse': '',
    },
  },
});

export const duplicateSymbol = defineRule({
  code: 'FUSE_SYMBOL_DUPLICATE',
  severity: 'error',
  docs: {
    summary: 'Two loaded files declare a type, enum, config, service or app of one name.',
    why: 'These names are shared by the whole program, whether or not they are imported. Rename one.',
    bad: 'import Billing from "./billing"\ntype Invoice:\n  total: Int\n',
    good: 'import Billing from "./billing"\ntype Receipt:\n  total: Int\n',
    files: { 'billing.fuse': 'type Invoice:\n  number: String\n' },
  },
});

export const notImportedByName = defineRule({
  code: 'FUSE_IMPORT_BY_NAME',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'The inside of a type is used, but the file does not import the type by name.',
    why: 'An alias is enough to pass values around. To read a field, name a variant or build a value, the compiler wants `import { Name }` as well.',
    bad: 'import Vault from "./vault"\nfn bits(key: Vault.Key) -> Int:\n  return key.bits\n',
    good: 'import { Key } from "./vault"\nfn bits(key: Key) -> Int:\n  return key.bits\n',
    files: { 'vault.fuse': 'type Key:\n  bits: Int\n' },
  },
});

export const brokenModule = defineRule({
  code: 'FUSE_IMPORT_BROKEN',
  severity: 'warning',
  docs: {
    summary: 'An imported module has a syntax error.',
    why: 'The Error is shown in that file. Until it is mended, only what did parse there can be checked here.',
    bad: 'import Prices from "./draft"\n',
    good: 'import Prices from "./prices"\n',
    files: { 'draft.fuse': 'fn net( -> Int:\n  return 1\n', 'prices.fuse': 'fn net() -> Int:\n  return 1\n' },
  },
});
