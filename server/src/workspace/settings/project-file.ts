import {
  getNodeValue,
  modify,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { DialectSetting } from '../../core/diagnostics/dialect';
import { didYouMean, type Finding } from '../../core/diagnostics/rule';
import { replace, span, type Edit, type Span } from '../../core/text/span';
import { listOf, quote } from '../../core/text/wording';
import { BOM } from '../files/encoding';
import { invalidSetting, unknownSetting } from '../rules';
import { NO_SETTINGS, readSettings, SECTIONS, type Section, type Settings } from './settings';

export interface ProjectFile {
  readonly settings: Settings;
  readonly findings: readonly Finding[];
}

const spanOf = ({ offset, length }: Node | ParseError): Span => span(offset, offset + length);
const insideQuotes = ({ offset, length }: Node): Span => span(offset + 1, offset + length - 1);
const oneOf = (words: readonly string[]): string => listOf(words.map(quote), 'or');
const invalid = (at: Node | ParseError, message: string): Finding => ({
  rule: invalidSetting,
  span: spanOf(at),
  message,
});

function* properties(object: Node): Iterable<{ name: string; key: Node; value: Node }> {
  for (const property of object.children ?? []) {
    const [key, value] = property.children ?? [];
    if (key && value) yield { name: String(key.value), key, value };
  }
}

function unknownKey(key: Node, noun: string, known: readonly string[]): Finding {
  const name = String(key.value);
  const { hint, fixes } = didYouMean(name, insideQuotes(key), known);
  const advice = hint || (known.length < 10 ? ` Use ${oneOf(known)}.` : ' `quintet explain` lists them all.');
  return {
    rule: unknownSetting,
    span: spanOf(key),
    message: `There is no ${noun} ${quote(name)}.${advice}`,
    fixes,
  };
}

function* checkSection(
  sectionName: string,
  object: Node,
  { noun, keys, values }: Section,
): Iterable<Finding> {
  if (object.type !== 'object') {
    yield invalid(object, `${quote(sectionName)} must be an object with an entry for each ${noun} to set.`);
    return;
  }
  for (const { name, key, value } of properties(object)) {
    if (!keys.includes(name)) yield unknownKey(key, noun, keys);
    else if (!values.includes(value.value as string)) {
      const message = `${quote(`${sectionName}.${name}`)} must be ${oneOf(values)}. The default applies.`;
      const near =
        value.type === 'string' ? didYouMean(String(value.value), insideQuotes(value), values) : undefined;
      yield { ...invalid(value, message), fixes: near?.fixes };
    }
  }
}

function* checkRoot(root: Node): Iterable<Finding> {
  if (root.type !== 'object') {
    yield invalid(
      root,
      'The settings must be an object, with `dialect` or `rules` in it. The defaults apply.',
    );
    return;
  }
  for (const { name, key, value } of properties(root)) {
    if (name === 'dialect' || name === 'rules') yield* checkSection(name, value, SECTIONS[name]);
    else if (name !== '$schema') yield unknownKey(key, 'setting', Object.keys(SECTIONS));
  }
}

/** Reads the text of a `quintet.json`. Comments and trailing commas are allowed. */
export function readProjectFile(text: string): ProjectFile {
  const errors: ParseError[] = [];
  const root = parseTree(text.replace(BOM, ' '), errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  if (errors[0]) {
    const fault = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    return {
      settings: NO_SETTINGS,
      findings: [invalid(errors[0], `This is not JSON: ${fault}. The defaults apply.`)],
    };
  }
  return { settings: readSettings(root && getNodeValue(root)), findings: root ? [...checkRoot(root)] : [] };
}

/** The edits that set one dialect and keep all else. Undefined when the text is too broken to edit. */
export function editsToSetDialect(
  text: string,
  language: string,
  dialect: DialectSetting,
): Edit[] | undefined {
  if (readProjectFile(text).findings.some(({ rule, fixes }) => rule === invalidSetting && !fixes))
    return undefined;
  const formattingOptions = { insertSpaces: true, tabSize: 2, insertFinalNewline: true };
  return modify(text, ['dialect', language], dialect, { formattingOptions }).map(
    ({ offset, length, content }) => replace(span(offset, offset + length), content),
  );
}
