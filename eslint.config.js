import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const languages = readdirSync('server/src/languages', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

const folders = (names, options = {}) => ({
  regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
  message: 'Imports point one way: lsp, cli -> workspace -> hosts, languages -> core.',
  ...options,
});
const protocol = { regex: '^vscode-(languageserver|jsonrpc)', message: 'Only lsp/ knows the protocol.' };
const treeSitter = { regex: '^web-tree-sitter', message: 'Languages read the plain SyntaxNode.' };

const layer = (folder, ...patterns) => ({
  files: [`server/src/${folder}/**`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const outer = ['workspace', 'lsp', 'cli'];

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['server/src/**', 'client/**/*.ts'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['grammars/*/grammar.js'],
    languageOptions: {
      globals: Object.fromEntries(
        'grammar seq choice repeat repeat1 optional prec token alias field blank'
          .split(' ')
          .map((name) => [name, 'readonly']),
      ),
    },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_$' }] },
  },
  layer('core', protocol, folders(['languages', 'hosts', ...outer])),
  layer('hosts', protocol, folders(outer), folders(['languages'], { allowTypeImports: true })),
  languages.map((name) =>
    layer(
      `languages/${name}`,
      protocol,
      treeSitter,
      folders(['hosts', 'languages', ...outer, ...languages.filter((other) => other !== name)]),
    ),
  ),
  layer('workspace', protocol, folders(['lsp', 'cli'])),
  layer('cli', protocol, folders(['lsp'])),
  layer('lsp', folders(['cli'])),
);
