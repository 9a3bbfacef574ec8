import manifest from '../package.json';

/** The part of VS Code's `TextDocument` that decides whether the server is needed. */
interface Document {
  readonly uri: { readonly scheme: string; readonly path: string };
  readonly languageId: string;
  getText(): string;
}

const LANGUAGES = manifest.contributes.languages.map(({ id }) => id);
const SCHEMES = ['file', 'untitled'];
const PROJECT_FILE = 'quintet.json';

/** Text without which a host file holds none of our languages. The server makes the exact decision. */
const TRACES = new Map([
  ['csharp', /Nuru(App|CoreApp|Route)|TimeWarp\.Nuru/i],
  ['rust', /\bmalachi\b/],
  ['shellscript', /(?<![\w$.-])req["']?\s|^#!.*kaish/],
  ['markdown', new RegExp(`(\`\`\`|~~~)[ \\t]*(${LANGUAGES.join('|')})\\b`, 'i')],
]);

export const documentSelector = [
  ...SCHEMES.flatMap((scheme) => [...LANGUAGES, ...TRACES.keys()].map((language) => ({ scheme, language }))),
  { scheme: 'file', pattern: `**/${PROJECT_FILE}` },
];

export const isHost = ({ languageId }: Document): boolean => TRACES.has(languageId);

export function needsServer(document: Document): boolean {
  if (!SCHEMES.includes(document.uri.scheme)) return false;
  if (LANGUAGES.includes(document.languageId) || document.uri.path.endsWith(`/${PROJECT_FILE}`)) return true;
  return TRACES.get(document.languageId)?.test(document.getText()) ?? false;
}
