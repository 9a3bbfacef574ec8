import { defineRule } from '../../../../core/diagnostics/rule';
import { lazy } from '../../../../core/memoize';
import { quote } from '../../../../core/text/wording';
import type { Mention } from '../../reading/scopes/definition';

/** The scripts in everyday use. A letter of any other goes with everything. */
const SCRIPTS = `Latin Cyrillic Greek Han Hiragana Katakana Hangul Bopomofo Arabic Hebrew Armenian Georgian
  Cherokee Coptic Ethiopic Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala
  Thai Lao Khmer Myanmar Tibetan Mongolian Thaana Syriac Lisu`;

/** Japanese, Chinese and Korean are written in several scripts at once, and often with Latin. */
const USUAL_MIXTURES = [
  ['Latin', 'Han', 'Hiragana', 'Katakana'],
  ['Latin', 'Han', 'Bopomofo'],
  ['Latin', 'Han', 'Hangul'],
];

const scriptTests = lazy(() =>
  SCRIPTS.split(/\s+/).map((script) => ({ script, test: new RegExp(`\\p{Script=${script}}`, 'u') })),
);

/** The script with the most letters comes first. */
function lettersByScript(name: string): [script: string, letters: string][] {
  const letters = new Map<string, string>();
  for (const letter of name) {
    const script = scriptTests().find(({ test }) => test.test(letter))?.script;
    if (script) letters.set(script, (letters.get(script) ?? '') + letter);
  }
  return [...letters].sort(([, a], [, b]) => b.length - a.length);
}

export const mixedScripts = defineRule<Mention>({
  code: 'KAISH_W007',
  severity: 'warning',
  docs: {
    summary: 'The name of a variable mixes alphabets.',
    why: 'A Cyrillic `А` looks like a Latin `A`, but makes another variable. Latin may go with Japanese, Chinese or Korean.',
    bad: 'PАTH="/bin"',
    good: 'PATH="/bin"',
  },
  *check({ name, span }) {
    const scripts = lettersByScript(name);
    const [main, other] = scripts;
    if (
      !main ||
      !other ||
      USUAL_MIXTURES.some((mixture) => scripts.every(([script]) => mixture.includes(script)))
    )
      return;
    const [letter = ''] = other[1];
    const code = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    yield {
      span,
      message: `${quote(name)} is ${main[0]}, but its ${quote(letter)} (U+${code}) is ${other[0]}, so it may not be the variable that it looks like. Retype it in one alphabet.`,
    };
  },
});
