import { resolve } from 'node:path';
import type { DialectSetting } from '../../core/diagnostics/dialect';
import type { Trial } from '../../core/features/trial';
import type { Language } from '../../core/language';
import type { Unit } from '../../core/unit';
import { diagnose } from '../../workspace/features/diagnostics';
import { trials, type FileTrial } from '../../workspace/features/trials';
import { typeByExtension } from '../../workspace/file-types';
import { readText } from '../../workspace/files/disk';
import type { Document } from '../../workspace/document';
import { Batch } from '../batch';
import { EXIT, UsageError, type ExitCode } from '../exit';
import { print, printable } from '../terminal';

export interface TryOptions {
  readonly dialect?: DialectSetting;
  readonly json?: boolean;
}

/** A subject is a file if it is named like one, and source text otherwise. */
function readSubject(
  subject: string,
  language: Language,
): { path: string; languageId?: string; text: string } {
  if (typeByExtension(subject)) {
    const file = readText(subject);
    if (!file.problem) return { path: resolve(subject), text: file.text };
    if (!/\s/.test(subject)) throw new UsageError(`${subject}: ${file.cause}`);
  }
  return { path: resolve(`argument${language.extensions[0]}`), languageId: language.id, text: subject };
}

function firstTrial({ workspace }: Batch, document: Document, language: Language): FileTrial {
  const trial = trials(workspace.analyze(document)).find(({ unit }) => unit.language === language);
  // Text from the command line is one pattern, so any Error is its own. A file may have others beside it.
  if (!trial || document.languageId) {
    const error = diagnose(workspace, document).find(({ severity }) => severity === 'error');
    if (error) throw new UsageError(`${error.rule.code}: ${error.message}`);
  }
  if (!trial) throw new UsageError(`there is no ${language.title} text here to try`);
  return trial;
}

export function tryOut(
  language: Language,
  trial: Trial<Unit<unknown, unknown>>,
  words: readonly string[],
  options: TryOptions,
): ExitCode {
  const given = trial.readArguments(words);
  if (!given) throw new UsageError(`usage: quintet try ${language.id} ${trial.usage.arguments}`);
  const subject = readSubject(given.subject, language);
  const batch = new Batch(options.dialect);
  const { succeeded, report, data, copy } = batch.withDocument(subject, subject.text, (document) =>
    firstTrial(batch, document, language).run(given.input),
  );
  const extra = copy && !report.includes(copy.text) ? `\n\n${copy.text}` : '';
  print(options.json ? JSON.stringify(data) : printable(report + extra));
  return succeeded ? EXIT.clean : EXIT.findings;
}
