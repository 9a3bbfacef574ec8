import { languages } from '../../server/src/languages';
import { explanation } from '../../server/src/workspace/explanation';
import { ownRules, type FileRule } from '../../server/src/workspace/rules';
import { SECTIONS } from '../../server/src/workspace/settings/settings';

const NOTICE = '<!-- Generated from the rules by `npm run docs`. -->';

function rulePage(title: string, rules: readonly FileRule[]) {
  const rows = rules.map(
    ({ code, docs }) => `| [${code}](#${code.toLowerCase()}) | ${docs.summary.replaceAll('|', '\\|')} |`,
  );
  const table = ['| Code | Reports |', '| --- | --- |', ...rows].join('\n');
  return `${[NOTICE, `# ${title} rules`, table, ...rules.map(explanation)].join('\n\n')}\n`;
}

function schema() {
  const dialects = languages.map(({ id, title }) => [
    id,
    { description: `The dialect of ${title}.`, $ref: '#/definitions/dialect' },
  ]);
  const allRules = [...languages.flatMap(({ rules }) => rules), ...ownRules];
  const levels = allRules.map(({ code, docs }) => [
    code,
    { description: docs.summary, $ref: '#/definitions/level' },
  ]);
  const section = (description: string, entries: unknown[][]) => ({
    description,
    type: 'object',
    properties: Object.fromEntries(entries),
    additionalProperties: false,
  });
  const properties = [
    ['$schema', { type: 'string' }],
    [
      'dialect',
      section(
        '`classic` is the specification, `current` the newest release, and `auto` looks for evidence.',
        dialects,
      ),
    ],
    ['rules', section('The severity of single rules, by code.', levels)],
  ];
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'quintet.json',
    ...section("A project's settings for Quintet.", properties),
    definitions: {
      dialect: { enum: SECTIONS.dialect.values, default: 'auto' },
      level: { enum: SECTIONS.rules.values },
    },
  };
}

/** By path under docs/. */
export const generatedDocs: Record<string, string> = {
  ...Object.fromEntries(languages.map(({ id, title, rules }) => [`rules/${id}.md`, rulePage(title, rules)])),
  'rules/quintet.md': rulePage("Quintet's own", ownRules),
  'quintet.schema.json': `${JSON.stringify(schema(), undefined, 2)}\n`,
};
