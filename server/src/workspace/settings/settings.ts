import { DIALECT_SETTINGS, type DialectSetting } from '../../core/diagnostics/dialect';
import { SEVERITIES, type Level } from '../../core/diagnostics/severity';
import { languages } from '../../languages';
import { rulesByCode } from '../rules';

/** One layer of settings. A later layer overrides an earlier one key by key. */
export interface Settings {
  readonly dialect: Readonly<Record<string, DialectSetting>>;
  readonly rules: Readonly<Record<string, Level>>;
}

export const NO_SETTINGS: Settings = { dialect: {}, rules: {} };

export interface Section {
  /** What a key of the section names. */
  readonly noun: string;
  readonly keys: readonly string[];
  readonly values: readonly string[];
}

export const SECTIONS: Readonly<Record<keyof Settings, Section>> = {
  dialect: { noun: 'language', keys: languages.map(({ id }) => id), values: DIALECT_SETTINGS },
  rules: { noun: 'rule', keys: [...rulesByCode.keys()], values: ['off', ...SEVERITIES] },
};

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

/** Keeps what is valid of any value, so that a mistyped setting costs only itself. */
export function readSettings(value: unknown): Settings {
  const given = new Map(entriesOf(value));
  const valid = (name: keyof Settings): unknown => {
    const { keys, values } = SECTIONS[name];
    const entries = entriesOf(given.get(name));
    return Object.fromEntries(
      entries.filter(([key, chosen]) => keys.includes(key) && values.includes(chosen as string)),
    );
  };
  return { dialect: valid('dialect'), rules: valid('rules') } as Settings;
}

export const mergeSettings = (base: Settings, over: Settings): Settings => ({
  dialect: { ...base.dialect, ...over.dialect },
  rules: { ...base.rules, ...over.rules },
});

/** The same dialect for every language. */
export const allInDialect = (dialect: DialectSetting): Settings => ({
  dialect: Object.fromEntries(SECTIONS.dialect.keys.map((id) => [id, dialect])),
  rules: {},
});
