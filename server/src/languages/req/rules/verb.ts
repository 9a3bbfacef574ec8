import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { insert, span } from '../../../core/text/span';
import { RELEASE, WITHDRAWN } from '../dialect';
import { changeExcerpt, WORD_BREAK } from '../reading/quoting';
import type { Excerpt } from '../reading/excerpt';
import { namesHost, type Request } from '../reading/request';
import { FOREIGN_VERBS, METHODS, SUBCOMMANDS, VERBS, verbsFor } from '../vocabulary/verbs';
import { adviseName, oneOf, type Advice } from './advice';

function adviseVerb(verb: Excerpt): Advice {
  const synonym = FOREIGN_VERBS.get(verb.text.toLowerCase());
  const method = verb.text.toUpperCase();
  if (synonym || !METHODS.includes(method)) return adviseName(verb, VERBS.keys(), '', synonym);
  return { advice: `For a ${method}, write ${oneOf(verbsFor(method))} with \`using=${method}\`.`, fixes: [] };
}

const unknownVerb = defineRule({
  code: 'REQ_UNKNOWN_VERB',
  severity: 'error',
  docs: {
    summary: 'The verb is not one of the eight.',
    why: 'A verb says what the request is for, in lower case. The HTTP method is set with `using=`.',
    bad: 'req get https://example.com',
    good: 'req read https://example.com',
  },
  *check({ verb }: Request): Iterable<Problem> {
    if (!verb || verb.hasHole || VERBS.has(verb.text)) return;
    const { advice, fixes } = adviseVerb(verb);
    yield { span: verb.span, message: `${verb.quoted} is not a verb of req. ${advice}`, fixes };
  },
});

const missingVerb = defineRule({
  code: 'REQ_MISSING_VERB',
  severity: 'error',
  docs: {
    summary: 'The command has no verb.',
    why: 'The verb comes first, then the URL, then the clauses.',
    bad: 'req https://example.com',
    good: 'req read https://example.com',
  },
  *check({ verb, target, pieces: [first], invocation }: Request): Iterable<Problem> {
    if (verb) return;
    const { name } = invocation.command;
    yield {
      span: first?.span ?? span(name.start, name.end),
      message: `A verb must come first: ${oneOf(VERBS.keys())}.`,
      fixes: target && [
        { title: 'Add `read`', safety: 'unsafe', edits: [insert(target.span.start, 'read ')] },
      ],
    };
  },
});

const sessionSubcommand = defineRule({
  code: 'REQ_SESSION_SUBCOMMAND',
  severity: 'error',
  docs: {
    summary: '`session` is not followed by `show`, `clear` or `use`.',
    why: '`session` sends no request. It works on the login that `authenticate` has stored for a host.',
    bad: 'req session list example.com',
    good: 'req session show example.com',
  },
  *check({ verb, subcommand, target, invocation }: Request): Iterable<Problem> {
    if (verb?.text !== 'session' || subcommand?.hasHole || SUBCOMMANDS.has(subcommand?.text ?? '')) return;
    const choices = oneOf(SUBCOMMANDS.keys());
    const additions = [...SUBCOMMANDS.keys()].map((name) =>
      changeExcerpt(verb, `session${WORD_BREAK}${name}`, 'unsafe'),
    );
    if (subcommand && !namesHost(subcommand)) {
      const { advice, fixes } = adviseName(subcommand, SUBCOMMANDS.keys());
      yield {
        span: subcommand.span,
        message: `\`session\` has no subcommand ${subcommand.quoted}. ${advice}`,
        fixes,
      };
    } else if (subcommand || !target) {
      yield { span: verb.span, message: `\`session\` needs ${choices}, and then a host.`, fixes: additions };
    } else if (!invocation.special) {
      const message = `${RELEASE} refuses \`session\` without a subcommand. Add ${choices}.`;
      yield { span: verb.span, message, fixes: additions, severity: WITHDRAWN };
    }
  },
});

export const verbRules = [unknownVerb, missingVerb, sessionSubcommand];
