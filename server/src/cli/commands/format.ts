import type { DialectSetting } from '../../core/diagnostics/dialect';
import { applyEdits } from '../../core/text/span';
import { count } from '../../core/text/wording';
import { asLimit } from '../../workspace/analysis';
import { formatFile } from '../../workspace/features/format';
import { Refusal } from '../../workspace/features/refusal';
import { Batch, writeBack } from '../batch';
import { EXIT, UsageError, type ExitCode } from '../exit';
import { collectInputs, shownPath, unknownType, type Input, type InputOptions } from '../inputs';
import { complain, print, printableLine } from '../terminal';

export interface FormatOptions extends InputOptions {
  readonly dialect?: DialectSetting;
  readonly check?: boolean;
}

/** Returns whether the text changes. */
function formatInput(batch: Batch, input: Input, { check }: FormatOptions): boolean {
  const file = input.read();
  if (file.problem) throw new UsageError(file.cause);
  let text = file.text;
  try {
    text = batch.withDocument(input, text, (document) => {
      const analysis = batch.workspace.analyze(document);
      const { language, host } = analysis.roles;
      if (analysis.failure) throw analysis.failure;
      if (!language)
        throw new UsageError(host ? `${host.title} is left to its own formatter` : unknownType(input));
      return applyEdits(text, formatFile(analysis));
    });
  } finally {
    // As a filter, the command passes on even text that it cannot format, so that none is lost.
    if (!check && (input.isStdin || text !== file.text)) writeBack(input, text, file.encoding);
  }
  return text !== file.text;
}

function reportFailure(name: string, error: unknown): ExitCode {
  if (error instanceof Refusal) {
    complain(`${name}: ${error.message}`);
    return EXIT.findings;
  }
  complain(`${name}: Not formatted: ${(error instanceof UsageError ? error : asLimit(error)).message}.`);
  return EXIT.failure;
}

export async function format(paths: readonly string[], options: FormatOptions): Promise<ExitCode> {
  const inputs = await collectInputs(paths, options, ({ language }) => language !== undefined);
  const batch = new Batch(options.dialect);
  const isFilter = !options.check && inputs.some(({ isStdin }) => isStdin);
  const failures: ExitCode[] = [];
  let changed = 0;
  batch.each(inputs, (input, progress) => {
    const name = shownPath(input.path);
    try {
      if (!formatInput(batch, input, options)) return;
      changed++;
      progress.clear();
      if (!isFilter) print(`${options.check ? 'Would format' : 'Formatted'} ${printableLine(name)}`);
    } catch (error) {
      progress.clear();
      failures.push(reportFailure(name, error));
    }
  });

  const untouched = failures.length > 0 ? `, ${failures.length} not formatted` : '';
  const tidy = inputs.length - changed - failures.length;
  if (!isFilter)
    print(
      `${count(changed, 'file')} ${options.check ? 'would change' : 'changed'}, ${tidy} already formatted${untouched}.`,
    );
  if (failures.includes(EXIT.failure)) return EXIT.failure;
  return failures.length > 0 || (options.check && changed > 0) ? EXIT.findings : EXIT.clean;
}
