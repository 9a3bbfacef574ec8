import { changeTo, defineRule, type Fix } from '../../../../core/diagnostics/rule';
import { cover, insert, remove, span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { Site } from '../../reading/lines';
import { flawOf, type Flaw } from './flaw';
import { recognise, type Habit } from './habit';

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '${': '}' };

const isCloser = (text: string): boolean => /^[)\]}]$/.test(text);

export const addText = (offset: number, text: string, safety: Fix['safety']): Fix => ({
  title: `Add ${quote(text.trim())}`,
  safety,
  edits: [insert(offset, text)],
});

/** The closers that are missing from what was open at the flaw, innermost first. */
const leftOpen = ({ line, node: flaw }: Flaw, type: string): Site[] =>
  line.tokens.filter(({ node, parent }) => node.type === type && (parent?.node.start ?? 0) < flaw.start);

const CHARACTERS: readonly Habit[] = [
  {
    pattern: /‸\\"([^"\\]*)\\"/,
    message: 'Inside `${…}`, quotes are written without a backslash.',
    unsafe: '"$1"',
  },
  { pattern: /‸\\$/, message: 'A backslash does not continue a line. Put the expression in parentheses.' },
  { pattern: /‸[“”„`]([^“”`"]*)[“”`]/, message: 'FUSE strings go in plain double quotes.', safe: '"$1"' },
  {
    pattern: /\w*‸(?!\w)\p{L}[\p{L}\w]*/u,
    message: 'A name can hold only the letters A to Z, digits and `_`.',
  },
];

export const unexpectedCharacter = defineRule<Flaw>({
  code: 'FUSE_UNEXPECTED_CHARACTER',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A character that FUSE does not use stands outside a string or comment.',
    why: 'Names and operators are ASCII, and signs such as `@`, `$`, `&` and `^` mean nothing.',
    bad: 'fn greeting() -> String:\n  return “hello”\n',
    good: 'fn greeting() -> String:\n  return "hello"\n',
  },
  *check(flaw) {
    const { found, foundText } = flaw;
    if (!/^(?:[@$&|^~\\`]|[^ -~])$/u.test(foundText)) return;
    yield* recognise(CHARACTERS, flaw);
    const code = (foundText.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const name = /\p{C}/u.test(foundText) ? `The invisible character U+${code}` : quote(foundText);
    const fixes: Fix[] = [{ title: 'Remove it', safety: 'unsafe', edits: [remove(found)] }];
    yield { span: found, message: `${name} means nothing in FUSE. Remove it, or put it in a string.`, fixes };
  },
});

export const unclosedString = defineRule<Flaw>({
  code: 'FUSE_UNCLOSED_STRING',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A string, or a `${` inside one, is never closed.',
    why: 'A string in `"` ends on its own line. Write `\\n` for a line break, and `\\$` for a dollar sign before a brace.',
    bad: 'fn greeting() -> String:\n  return "hello\n',
    good: 'fn greeting() -> String:\n  return "hello"\n',
  },
  *check(flaw) {
    const open = leftOpen(flaw, 'missing_closer').findLast(
      ({ parent }) => parent?.node.type === 'interpolation',
    );
    if (open?.parent) {
      const { start } = open.parent.node;
      const message = 'This `${` is never closed. Add `}`, or write `\\$` for a dollar sign.';
      const fixes = open.node === flaw.node ? [addText(flaw.found.start, '}', 'unsafe')] : [];
      yield { span: span(start, start + 2), message, fixes };
    } else if (flaw.node.type === 'missing_quote' && flaw.parent) {
      const string = flaw.parent.node;
      const opener = string.children[0] ?? string;
      // The closers of the brackets around the string have most likely been typed already.
      const closers = leftOpen(flaw, 'missing_closer').length;
      const typed = string.text.trimEnd();
      const tail = closers > 0 ? (/[)\]}]{1,9}[:,]?$/.exec(typed.slice(-10))?.[0] ?? '') : '';
      const end = string.start + typed.length - tail.length;
      const message = `This string is never closed. Add ${quote(opener.text)} at its end.`;
      yield { span: opener.span, message, fixes: [addText(end, opener.text, 'unsafe')] };
    }
  },
});

export const unbalancedBracket = defineRule<Flaw>({
  code: 'FUSE_UNBALANCED_BRACKET',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A bracket is never closed, closes nothing, or is closed by the wrong kind.',
    why: 'Line breaks mean nothing inside brackets, so to the compiler an open one swallows the rest of the file.',
    bad: 'fn area(w: Int, h: Int) -> Int:\n  return (w * h\n',
    good: 'fn area(w: Int, h: Int) -> Int:\n  return (w * h)\n',
  },
  *check(flaw) {
    const [open] = leftOpen(flaw, 'missing_closer');
    const opener = open?.parent?.node.children[0];
    if (open && opener) {
      const closer = CLOSERS[opener.type] ?? '';
      const { found, foundText, previous } = flawOf(open, flaw.text);
      const isWrongKind = isCloser(foundText) && flaw.line.tokens.some(({ node }) => node.type === 'junk');
      if (isWrongKind) {
        const message = `${quote(foundText)} cannot close ${quote(opener.type)}. Write ${quote(closer)}.`;
        const related = [{ span: opener.span, message: 'It is opened here.' }];
        yield { span: found, message, related, fixes: [changeTo(found, closer, 'unsafe')] };
      } else {
        const message = `This ${quote(opener.type)} is never closed. Add ${quote(closer)}.`;
        // After another flaw, it is anyone's guess where the bracket should end.
        const fixes = open.node === flaw.node ? [addText((previous ?? found).end, closer, 'unsafe')] : [];
        yield { span: opener.span, message, fixes };
      }
    } else if (isCloser(flaw.foundText) && flaw.node.type === 'junk') {
      const fixes: Fix[] = [{ title: 'Remove it', safety: 'unsafe', edits: [remove(flaw.found)] }];
      yield { span: flaw.found, message: `This ${quote(flaw.foundText)} closes nothing. Remove it.`, fixes };
    }
  },
});

export const emptyInterpolation = defineRule<Flaw>({
  code: 'FUSE_EMPTY_INTERPOLATION',
  severity: 'error',
  isSyntax: true,
  docs: {
    summary: 'A `${}` in a string holds no expression.',
    why: 'Put a value in it, or write `\\${}` for the text itself.',
    bad: 'fn label(n: Int) -> String:\n  return "item ${}"\n',
    good: 'fn label(n: Int) -> String:\n  return "item ${n}"\n',
  },
  *check({ parent, previous, found, foundText }) {
    if (previous?.type !== '${' || foundText !== '}' || !parent) return;
    const message = 'This `${}` is empty. Put a value in it, or write `\\$` for a dollar sign.';
    yield { span: cover(previous, found), message, fixes: [addText(previous.start, '\\', 'unsafe')] };
  },
});
