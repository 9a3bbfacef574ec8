import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../server/src/core/language';
import { root } from '../../scripts/grammar-sources.js';

export interface Verdict {
  valid: boolean;
  codes?: string[];
  line?: number | number[];
}

export interface Case {
  id: string;
  topic: string;
  label: 'spec' | 'tool' | 'model';
  file: string;
  text: string;
  files?: Record<string, string>;
  expect: { classic?: Verdict; current?: Verdict; auto?: Verdict };
}

/** CONFORMANCE_CASES names another folder of cases to run the same tests on. */
export function casesOf({ id }: Language): Case[] {
  const path = join(
    process.env.CONFORMANCE_CASES ?? join(root, 'test', 'conformance', 'cases'),
    `${id}.jsonl`,
  );
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

export const ownFileName = ({ extensions }: Language) => `sample${extensions[0]}`;

export const isOwnFile = ({ extensions }: Language, file: string) =>
  extensions.some((ending) => file.endsWith(ending));

/** Real texts of a language, valid and not: its cases, its rules' examples and its example files. */
export function samplesOf(language: Language): string[] {
  const folder = join(root, 'examples', language.id);
  const examples = existsSync(folder) ? readdirSync(folder).filter((file) => isOwnFile(language, file)) : [];
  return [
    ...casesOf(language).flatMap(({ file, text }) => (isOwnFile(language, file) ? text : [])),
    ...language.rules.flatMap(({ docs }) => (docs.file ? [] : [docs.bad, docs.good])),
    ...examples.map((file) => readFileSync(join(folder, file), 'utf8')),
  ];
}
