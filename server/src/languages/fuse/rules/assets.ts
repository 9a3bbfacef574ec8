import { defineRule } from '../../../core/diagnostics/rule';

export const assetForm = defineRule({
  code: 'FUSE_IMPORT_ASSET_FORM',
  severity: 'error',
  docs: {
    summary: 'An asset is imported with braces or with `as`.',
    why: 'A Markdown or JSON file is one value. Give it one name.',
    bad: 'import { Terms } from "./terms.md"\n',
    good: 'import Terms from "./terms.md"\n',
    files: { 'terms.md': 'Be kind.\n' },
  },
});

export const assetMissing = defineRule({
  code: 'FUSE_ASSET_MISSING',
  severity: 'error',
  docs: {
    summary: 'An imported Markdown or JSON file does not exist.',
    why: 'Its path counts from the importing file.',
    bad: 'import Terms from "./term.md"\n',
    good: 'import Terms from "./terms.md"\n',
    files: { 'terms.md': 'Be kind.\n' },
  },
});

export const assetUnreadable = defineRule({
  code: 'FUSE_ASSET_READ',
  severity: 'error',
  docs: {
    summary: 'An imported Markdown or JSON file cannot be read.',
    why: 'It may be a folder, or closed to your user.',
    bad: 'import Terms from "./legal.md"\n',
    good: 'import Terms from "./legal.md/terms.md"\n',
    files: { 'legal.md/terms.md': 'Be kind.\n' },
  },
});

export const assetNotUtf8 = defineRule({
  code: 'FUSE_ASSET_UTF8',
  severity: 'error',
  docs: {
    summary: 'An imported Markdown or JSON file is not UTF-8.',
    why: 'Save it as UTF-8.',
    bad: 'import Terms from "./latin.md"\n',
    good: 'import Terms from "./terms.md"\n',
    files: { 'terms.md': 'Be kind.\n', 'latin.md': Buffer.from('Café', 'latin1') },
  },
});

export const assetNotJson = defineRule({
  code: 'FUSE_ASSET_JSON_INVALID',
  severity: 'error',
  docs: {
    summary: 'An imported `.json` file is not valid JSON.',
    why: 'The compiler decodes it when it loads the module. What only its decoder lets through, such as a trailing comma, is a Warning.',
    bad: 'import Seed from "./draft.json"\n',
    good: 'import Seed from "./seed.json"\n',
    files: { 'draft.json': '{"users": [}\n', 'seed.json': '{"users": []}\n' },
  },
});
