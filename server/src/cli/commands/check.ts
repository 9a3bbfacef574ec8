import type { DialectSetting } from '../../core/diagnostics/dialect';
import { textOf } from '../../core/text/span';
import { Document } from '../../workspace/document';
import { diagnose, skipped, type Diagnostic } from '../../workspace/features/diagnostics';
import { fixAll } from '../../workspace/features/fixes';
import { readText } from '../../workspace/files/disk';
import type { Encoding } from '../../workspace/files/encoding';
import { notChecked } from '../../workspace/rules';
import type { Location } from '../../workspace/unit';
import { Batch, writeBack } from '../batch';
import { EXIT, UsageError, type ExitCode } from '../exit';
import { collectInputs, isCheckable, shownPath, unknownType, type Input, type InputOptions } from '../inputs';
import { githubReport } from '../reports/github';
import { jsonReport } from '../reports/json';
import type { Entry, Spot } from '../reports/report';
import { sarifReport } from '../reports/sarif';
import { textReport } from '../reports/text';

export const REPORTS = { text: textReport, json: jsonReport, github: githubReport, sarif: sarifReport };

export interface CheckOptions extends InputOptions {
  readonly dialect?: DialectSetting;
  readonly format: keyof typeof REPORTS;
  readonly fix?: boolean;
}

interface Outcome {
  readonly entries: Entry[];
  readonly fixed?: number;
  /** The `quintet.json` that applied. */
  readonly projectFile?: string;
}

const spotOf = ({ document, span }: Location): Spot => ({
  file: shownPath(document.key),
  range: document.lines.rangeOf(span),
});

function entryOf(document: Document, { rule, severity, message, span, related, fixes }: Diagnostic): Entry {
  const { lines, text } = document;
  const fix = fixes.find(({ safety }) => safety === 'safe') ?? fixes[0];
  return {
    ...spotOf({ document, span }),
    rule,
    severity,
    message,
    sourceLine:
      rule === notChecked && span.start === 0
        ? undefined
        : textOf(text, lines.spanOf(lines.lineAt(span.start))),
    related: related.map((other) => ({ ...spotOf(other), message: other.message })),
    fix: fix && { title: fix.title, isSafe: fix.safety === 'safe' },
  };
}

const skip = ({ path }: Input, cause: string): Outcome => ({
  entries: [entryOf(new Document({ key: path, path }, '', false), skipped(cause))],
});

function applyFixes({ workspace }: Batch, input: Input, document: Document, encoding?: Encoding): number {
  const { text, fixed } = fixAll(workspace, document);
  if (fixed > 0 || input.isStdin) writeBack(input, text, encoding);
  workspace.change(document, text);
  return fixed;
}

function checkInput(batch: Batch, input: Input, options: CheckOptions): Outcome {
  const file = input.read();
  if (file.problem) return skip(input, file.cause);
  return batch.withDocument(input, file.text, (document) => {
    const { roles, surroundings, units } = batch.workspace.analyze(document);
    if (!isCheckable(roles, input.path)) return skip(input, unknownType(input));
    try {
      const fixed = options.fix ? applyFixes(batch, input, document, file.encoding) : 0;
      const entries = diagnose(batch.workspace, document, file.encoding).map((found) =>
        entryOf(document, found),
      );
      return { entries, fixed, projectFile: units.length > 0 ? surroundings.projectFile?.path : undefined };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return skip(input, error.message);
    }
  });
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<ExitCode> {
  const inputs = await collectInputs(paths, options, isCheckable);
  const batch = new Batch(options.dialect);
  const seen = new Set(inputs.map(({ path }) => path));
  const outcomes: Outcome[] = [];
  const run = (input: Input, given: CheckOptions): void =>
    void outcomes.push(checkInput(batch, input, given));
  batch.each(inputs, (input) => run(input, options));
  // Settings that applied are checked even if they lie outside the paths given, but never rewritten.
  for (const path of new Set(outcomes.flatMap(({ projectFile }) => projectFile ?? []))) {
    if (!seen.has(path))
      run({ path, isStdin: false, read: () => readText(path) }, { ...options, fix: false });
  }

  const entries = outcomes.flatMap((outcome) => outcome.entries);
  const skippedFiles = entries.filter(({ rule }) => rule === notChecked).length;
  const fixed = outcomes.reduce((sum, outcome) => sum + (outcome.fixed ?? 0), 0);
  const report = REPORTS[options.format]({ entries, files: outcomes.length, skipped: skippedFiles, fixed });
  // With --fix, standard output carries the fixed text of standard input.
  const stream = options.fix && inputs.some(({ isStdin }) => isStdin) ? process.stderr : process.stdout;
  if (report) stream.write(`${report}\n`);

  if (skippedFiles > 0) return EXIT.failure;
  return entries.some(({ severity }) => severity === 'error') ? EXIT.findings : EXIT.clean;
}
