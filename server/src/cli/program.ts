import { Command, CommanderError, Option } from 'commander';
import { DIALECT_SETTINGS } from '../core/diagnostics/dialect';
import { onFault } from '../core/faults';
import { startRuntime } from '../core/syntax/runtime';
import { listOf } from '../core/text/wording';
import { version } from '../core/version';
import { languages } from '../languages';
import { check, REPORTS, type CheckOptions } from './commands/check';
import { explain } from './commands/explain';
import { format, type FormatOptions } from './commands/format';
import { tryOut, type TryOptions } from './commands/try';
import { EXIT, UsageError, type ExitCode } from './exit';
import { FILE_TYPE_IDS } from './inputs';
import { complain } from './terminal';

type Finish = (code: ExitCode) => void;

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

const dialectOption = (): Option =>
  new Option('--dialect <dialect>', 'the dialect of every language, whatever quintet.json says').choices(
    DIALECT_SETTINGS,
  );

function fileCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<path...>', 'files, folders to walk, or - for standard input')
    .addOption(dialectOption())
    .addOption(
      new Option('--language <id>', 'the type of standard input and of named files').choices(FILE_TYPE_IDS),
    )
    .option('--stdin-filename <path>', 'the file that standard input stands for');
}

function addTry(program: Command, finish: Finish): void {
  const parent = program
    .command('try')
    .description('show what a pattern or command would do, without running anything');
  const shown: string[] = [];
  for (const language of languages) {
    const { trial } = language;
    if (!trial) continue;
    const example = `quintet try ${language.id} ${trial.usage.example}`;
    shown.push(example);
    parent
      .command(language.id)
      .description(trial.usage.summary)
      .usage(`[options] ${trial.usage.arguments}`)
      .argument('[word...]', 'after --, even --json and --help are words')
      .addOption(dialectOption())
      .option('--json', 'print the result as JSON')
      .allowUnknownOption()
      .addHelpText('after', examples(example))
      .action((words: string[], options: TryOptions) => finish(tryOut(language, trial, words, options)));
  }
  parent.addHelpText('after', examples(...shown));
}

function defineProgram(finish: Finish): Command {
  const program = new Command('quintet')
    .description(
      `A language server and checker for ${listOf(
        languages.map(({ title }) => title),
        'and',
      )}.`,
    )
    .version(version)
    .option('--stdio', 'serve the Language Server Protocol on standard input and output')
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      outputError: (text) =>
        complain(
          text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' '),
        ),
    })
    .addHelpText(
      'after',
      examples('quintet check .', 'quintet format --check src', 'quintet explain NURU_P001'),
    );

  fileCommand(
    program,
    'check',
    'report mistakes; exit 0 with no Error, 1 with Errors, 2 if a file could not be checked',
  )
    .addOption(new Option('--format <format>', 'how to report').choices(Object.keys(REPORTS)).default('text'))
    .option('--fix', 'apply the safe fixes, and report what is left')
    .addHelpText(
      'after',
      examples(
        'quintet check .',
        'quintet check --fix deploy.kai',
        'quintet check --format github src',
        'cat a.kai | quintet check --language kaish -',
      ),
    )
    .action(async (paths: string[], options: CheckOptions) => finish(await check(paths, options)));

  fileCommand(program, 'format', 'lay files out; one with a syntax error is left as it is')
    .option('--check', 'change nothing, and exit 1 if a file would change')
    .addHelpText(
      'after',
      examples(
        'quintet format .',
        'quintet format --check src',
        'quintet format --stdin-filename main.fuse - < main.fuse',
      ),
    )
    .action(async (paths: string[], options: FormatOptions) => finish(await format(paths, options)));

  program
    .command('explain')
    .description('explain a rule, or list them all')
    .argument('[code]', 'the code of a rule')
    .addHelpText('after', examples('quintet explain KAISH_E008'))
    .action((code?: string) => finish(explain(code)));

  addTry(program, finish);
  return program;
}

export async function runCommandLine(words: readonly string[]): Promise<ExitCode> {
  let code: ExitCode = EXIT.clean;
  let hasFault = false;
  onFault((task, error) => {
    hasFault = true;
    complain(`internal fault in ${task}: ${error instanceof Error ? error.stack : String(error)}`);
  });
  // A reader that has had enough, such as `head`, closes the pipe.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? code : EXIT.failure),
  );
  try {
    await defineProgram((result) => (code = result))
      .hook('preAction', startRuntime)
      .parseAsync(words, { from: 'user' });
    return hasFault ? EXIT.failure : code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failure;
    complain(error instanceof UsageError ? error.message : `internal fault: ${String(error)}`);
    return EXIT.failure;
  }
}
