import { defineRule, type Rule } from '../core/diagnostics/rule';
import { languages } from '../languages';

export const invalidSetting = defineRule({
  code: 'QUINTET_INVALID_SETTING',
  severity: 'error',
  docs: {
    summary: '`quintet.json` is not JSON, or one of its values is not allowed.',
    why: 'The default applies in place of a bad value, and in place of all values when the file does not parse.',
    file: 'quintet.json',
    bad: '{ "dialect": { "kaish": "newest" } }',
    good: '{ "dialect": { "kaish": "current" } }',
  },
});

export const unknownSetting = defineRule({
  code: 'QUINTET_UNKNOWN_SETTING',
  severity: 'warning',
  docs: {
    summary: '`quintet.json` has a key, language or rule code that Quintet does not know.',
    why: 'The entry is ignored. It is misspelt, or meant for a newer Quintet.',
    file: 'quintet.json',
    bad: '{ "dialects": { "kaish": "current" } }',
    good: '{ "dialect": { "kaish": "current" } }',
  },
});

export const unknownSuppression = defineRule({
  code: 'QUINTET_UNKNOWN_SUPPRESSION',
  severity: 'warning',
  docs: {
    summary: 'A suppression comment names no rule, or one that does not exist.',
    why: 'Such a comment silences nothing. List the codes after `quintet: ignore`, apart by commas.',
    file: 'routes.nuru',
    bad: '# quintet: ignore NURU_P0001\ndeploy {env}',
    good: '# quintet: ignore NURU_P001\ndeploy <env>',
  },
});

/** A rule about a file as a whole, which no short text can show. Its page has no examples. */
export interface FileRule extends Omit<Rule, 'docs'> {
  readonly docs: Pick<Rule['docs'], 'summary' | 'why'> & Partial<Rule['docs']>;
}

export const notChecked: FileRule = {
  code: 'QUINTET_NOT_CHECKED',
  severity: 'warning',
  docs: {
    summary: 'The file was not checked: it is unreadable, binary or over a limit, or Quintet failed on it.',
    why: 'The message names the cause. `quintet check` exits with 2, since it cannot call such a file clean. This rule cannot be turned off; list the file in `.quintetignore` instead.',
  },
};

export const tooManyFindings: FileRule = {
  code: 'QUINTET_TOO_MANY_FINDINGS',
  severity: 'information',
  docs: {
    summary: 'The file has more findings than are shown.',
    why: 'The gravest findings are kept. Fix those, and the rest appear.',
  },
};

export const refusedEncoding: FileRule = {
  code: 'QUINTET_ENCODING',
  severity: 'warning',
  docs: {
    summary: 'The file is saved in an encoding that the real tool refuses or misreads.',
    why: 'Quintet reads UTF-16, Windows-1252 and byte order marks, but most of the tools read plain UTF-8 only. Save the file as UTF-8 without a byte order mark.',
  },
};

export const ownRules: readonly FileRule[] = [
  invalidSetting,
  unknownSetting,
  unknownSuppression,
  notChecked,
  tooManyFindings,
  refusedEncoding,
];

export const rulesByCode: ReadonlyMap<string, FileRule> = new Map(
  [...languages.flatMap((language) => language.rules), ...ownRules].map((rule) => [rule.code, rule]),
);
