import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import manifest from '../../client/vscode/package.json';

const { grammars } = manifest.contributes;

/** Stands in for VS Code's Markdown grammar, whose own rule for fences the injection has to beat. */
const markdown = JSON.stringify({
  scopeName: 'text.html.markdown',
  patterns: [{ name: 'markup.fenced_code.block.markdown', begin: '^\\s*(`{3,}).*', end: '^\\s*\\1$' }],
});

const onigWasm = readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm'));

const registry = new Registry({
  onigLib: loadWASM(onigWasm).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  async loadGrammar(scope) {
    const path = grammars.find(({ scopeName }) => scopeName === scope)?.path;
    return parseRawGrammar(path ? readFileSync(path, 'utf8') : markdown, 'grammar.json');
  },
  getInjections: (scope) =>
    grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
});

interface Tokenized {
  /** Each coloured piece and its innermost scope, less the language's suffix. */
  readonly colours: [string, string][];
  /** Some construct is still open at the end, and would colour whatever came next. */
  readonly isLeftOpen: boolean;
}

export async function tokenize(language: string, text: string): Promise<Tokenized> {
  const grammar = (await registry.loadGrammar(
    language === 'markdown' ? 'text.html.markdown' : `source.${language}`,
  ))!;
  const colours: [string, string][] = [];
  let state = INITIAL;
  for (const line of text.split(/\r?\n/)) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (const { startIndex, endIndex, scopes } of tokens) {
      const piece = line.slice(startIndex, endIndex).trim();
      const scope = scopes.at(-1)!.replace(`.${language}`, '');
      if (piece && !/^(source|text|meta|markup|punctuation)\b/.test(scope)) colours.push([piece, scope]);
    }
  }
  return { colours, isLeftOpen: state.depth > 1 };
}
