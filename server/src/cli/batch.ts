import type { DialectSetting } from '../core/diagnostics/dialect';
import type { Document } from '../workspace/document';
import { causeOf, writeText } from '../workspace/files/disk';
import { encode, PLAIN_UTF8, type Encoding } from '../workspace/files/encoding';
import { allInDialect } from '../workspace/settings/settings';
import { Workspace } from '../workspace/workspace';
import { UsageError } from './exit';
import type { Input } from './inputs';
import { Progress } from './terminal';

/** Imported files are shared between inputs, but not kept for the whole of a long run. */
const INPUTS_PER_SWEEP = 200;

/** A run of one command over its files. */
export class Batch {
  readonly workspace = new Workspace();

  constructor(dialect: DialectSetting | undefined) {
    this.workspace.useRoots([process.cwd()]);
    this.workspace.configure({ forced: dialect && allInDialect(dialect) });
  }

  each(inputs: readonly Input[], handle: (input: Input, progress: Progress) => void): void {
    const progress = new Progress(inputs.length);
    for (const [index, input] of inputs.entries()) {
      progress.show(index);
      handle(input, progress);
      if (index % INPUTS_PER_SWEEP === INPUTS_PER_SWEEP - 1) this.workspace.sweep();
    }
    progress.clear();
  }

  withDocument<Result>(
    { path, languageId }: Pick<Input, 'path' | 'languageId'>,
    text: string,
    use: (document: Document) => Result,
  ): Result {
    const document = this.workspace.open({ key: path, path, languageId }, text);
    try {
      return use(document);
    } finally {
      this.workspace.close(document);
    }
  }
}

/** Writes new text where the input came from, in its own encoding. */
export function writeBack({ path, isStdin }: Input, text: string, encoding: Encoding = PLAIN_UTF8): void {
  try {
    if (isStdin) process.stdout.write(encode(text, encoding));
    else writeText(path, text, encoding);
  } catch (error) {
    throw new UsageError(`it could not be written (${causeOf(error)})`);
  }
}
