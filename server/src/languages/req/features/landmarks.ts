import { inlineCode, type Markup } from '../../../core/features/markup';
import type { Token, TokenKind } from '../../../core/features/results';
import { span } from '../../../core/text/span';
import { listOf } from '../../../core/text/wording';
import { readBody, type Clause, type Entry, type Pair } from '../reading/clause';
import type { Excerpt } from '../reading/excerpt';
import { readLimit } from '../reading/limits';
import { methodOf } from '../reading/method';
import { isUrl, namesHost, meantRequest, type Request } from '../reading/request';
import type { Command, Word } from '../syntax';
import { BODY_TYPES, FORMATS } from '../vocabulary/clauses';
import { HEADERS } from '../vocabulary/http';
import { PART_KEYS } from '../vocabulary/lists';
import { FLAGS, SPECIAL_WORDS, SUBCOMMANDS, VERBS } from '../vocabulary/verbs';

/** A piece of a command that means something to req. Hover and colours are both made from these. */
interface Landmark extends Token {
  readonly markup: Markup;
}

type Landmarks = Iterable<Landmark>;

const mark = ({ span }: Excerpt, kind: TokenKind, ...markup: Markup): Landmark => ({ span, kind, markup });

const markWord = ({ start, end }: Word, kind: TokenKind, ...markup: Markup): Landmark => ({
  span: span(start, end),
  kind,
  markup,
});

const describe = ({ usage, summary }: { usage: string; summary: string }): Markup => [
  { code: usage },
  summary,
];

/** Outer landmarks come before those inside them. */
export function* landmarksOf(command: Command): Landmarks {
  const request = meantRequest(command);
  const { flags, special } = request.invocation;
  yield markWord(
    command.name,
    'function',
    { code: 'req VERB URL CLAUSE...' },
    'Sends an HTTP request that is written as a sentence.',
  );
  for (const { word, name } of flags) {
    const summary = FLAGS.get(name);
    if (summary) yield markWord(word, 'parameter', { code: `--${name}` }, summary);
  }
  if (special)
    yield markWord(
      special,
      'keyword',
      { code: `req ${special.text}` },
      SPECIAL_WORDS.get(special.text) ?? '',
    );
  yield* inHead(request);
  for (const clause of request.clauses) yield* inClause(clause);
}

function* inHead(request: Request): Landmarks {
  const { verb, subcommand, target } = request;
  const term = VERBS.get(verb?.text ?? '');
  if (verb && term) {
    const method = methodOf(request);
    const methods = `\`using=\` may be ${listOf(term.methods, 'or')}.`;
    const usage = `req ${verb.text} ${term.defaultMethod ? 'URL' : 'show | clear | use HOST'}`;
    yield mark(
      verb,
      'keyword',
      { code: usage },
      term.summary,
      method ? `Here the method is **${method.name}**. ${methods}` : '',
    );
  }
  const summary = SUBCOMMANDS.get(subcommand?.text ?? '');
  if (subcommand && summary)
    yield mark(subcommand, 'keyword', { code: `req session ${subcommand.text} HOST` }, summary);
  if (target && !target.hasHole && namesHost(target) && !isUrl(target))
    yield mark(target, 'string', `A bare host, which req reads as ${inlineCode(`https://${target.text}`)}.`);
}

function* inClause(clause: Clause): Landmarks {
  const { key, term, value, list, entries } = clause;
  if (!term) return;
  const tags = list
    ? `Its tags are ${listOf(
        [...list.tags.keys()].map((tag) => `\`${tag}:\``),
        'and',
      )}.`
    : '';
  yield mark(clause.whole.slice(0, key.text.length + 1), 'field', ...describe(term), tags);
  for (const entry of entries) yield* inEntry(entry);
  if (key.text === 'with') yield* inBody(clause);
  const format = key.text === 'as' && FORMATS.get(value.text);
  if (format) yield mark(value, 'constant', { code: `as=${value.text}` }, format);
  const limit = (key.text === 'under' || key.text === 'timeout') && readLimit(value.text);
  if (limit) {
    const amount = limit.amount.toLocaleString('en', { maximumFractionDigits: 9 });
    yield mark(
      value,
      'number',
      limit.kind === 'size' ? `A size limit of ${amount} bytes.` : `A timeout of ${amount} s.`,
    );
  } else if (!format && term.values?.some((choice) => choice.toLowerCase() === value.text.toLowerCase())) {
    yield mark(
      value,
      key.text === 'retry' ? 'number' : 'constant',
      { code: clause.whole.text },
      term.summary,
    );
  }
}

function* inBody(clause: Clause): Landmarks {
  const { kind, content, type } = readBody(clause);
  const mediaType = BODY_TYPES.get(type ?? '');
  const label = mediaType
    ? `as \`${mediaType}\`, unless a header says otherwise`
    : 'with no content type, unless a header sets one';
  if (clause.prefix && mediaType) yield mark(clause.prefix, 'type', `Sends the body ${label}.`);
  if (kind === 'input') yield mark(content, 'string', `Sends standard input ${label}.`);
  if (kind === 'file' && !content.hasHole)
    yield mark(content, 'string', `Sends the file ${inlineCode(content.text)} ${label}.`);
}

function* inEntry({ tag, term, name, value, pairs }: Entry): Landmarks {
  if (!tag || !term) return;
  yield mark(tag, 'keyword', ...describe(term));
  if (name && !name.hasHole && tag.text !== 'basic') {
    const header = tag.text === 'header' ? HEADERS.get(name.text.toLowerCase()) : undefined;
    yield mark(
      name,
      'field',
      ...(header ? describe({ usage: header.name, summary: header.summary }) : describe(term)),
    );
  }
  if (tag.text === 'status' && /^\d+$/.test(value.text)) yield mark(value, 'number', ...describe(term));
  if (tag.text === 'matches' && !value.hasHole) yield mark(value, 'regexp', ...describe(term));
  yield* pairs.flatMap(inPair);
}

function inPair({ key }: Pair): Landmark[] {
  const term = PART_KEYS.get(key?.text ?? '');
  return key && term ? [mark(key, 'field', ...describe(term))] : [];
}
