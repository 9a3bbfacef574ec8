import { defineRule, type Problem } from '../../../core/diagnostics/rule';
import { replace, span } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { keyOf } from '../reading/pieces';
import type { Readings } from '../reading/request';

/** JSON, GraphQL and OData have names such as `$ref` of their own, so only these are surely the shell's. */
const SURE_VARIABLE = String.raw`\$(?:\{[A-Za-z_]\w*\}|[A-Z_][A-Z\d_]+\b)`;
const VARIABLES = new RegExp(SURE_VARIABLE, 'g');
const VARIABLES_IN_ITEMS = new RegExp(String.raw`${SURE_VARIABLE}|\B\$[a-z]\w*\b(?! ?=)`, 'g');

function expandingOnly(variables: RegExp, text: string): string {
  const special = new RegExp(`(${variables.source})|["$\`\\\\]`, 'g');
  return `"${text.replace(special, (found, variable?: string) => variable ?? `\\${found}`)}"`;
}

export const literalVariable = defineRule({
  code: 'REQ_LITERAL_VARIABLE',
  severity: 'warning',
  docs: {
    summary: 'A variable stands in single quotes.',
    why: 'The shell expands nothing in single quotes, so the name is sent in place of the value.',
    bad: "req read https://example.com include='header: Authorization: Bearer $TOKEN'",
    good: 'req read https://example.com include="header: Authorization: Bearer $TOKEN"',
  },
  *check({ meant }: Readings): Iterable<Problem> {
    for (const { origin: word } of meant.invocation.glued.words) {
      const variables = keyOf(word) === 'include' ? VARIABLES_IN_ITEMS : VARIABLES;
      for (const { text, start, end, quoting } of word.parts) {
        const [found] = quoting === 'single' ? text.matchAll(variables) : [];
        if (!found) continue;
        const edit = replace(span(start - 1, end + 1), expandingOnly(variables, text));
        yield {
          span: span(start + found.index, start + found.index + found[0].length),
          message: `In single quotes, ${quote(found[0])} reaches req as it is written. For its value, use double quotes.`,
          fixes: [{ title: 'Use double quotes', safety: 'unsafe', edits: [edit] }],
        };
      }
    }
  },
});
