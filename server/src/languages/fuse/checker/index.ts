import type { Finding } from '../../../core/diagnostics/rule';
import type { FuseUnit } from '../model';
import { programOf } from '../modules/program';
import { fromSummaries } from './cache';
import { checkClashes } from './file/clashes';
import { checkImports } from './file/imports';
import { placer } from './file/placement';
import { capabilityEchoes, checkCapabilities, checkUnusedImports } from './file/usage';

const findingsByItem = fromSummaries(({ findings }) => findings);

/** All findings that take names or types. Only the items that an edit can have affected are checked anew. */
export function* checkTypes(unit: FuseUnit): Iterable<Finding> {
  const program = programOf(unit);
  yield* checkImports(program);
  yield* checkClashes(program);
  yield* checkCapabilities(program);
  yield* checkUnusedImports(program);
  const place = placer(program);
  const isEcho = capabilityEchoes(program);
  for (const { found, start } of findingsByItem(program))
    for (const finding of found) if (!isEcho(finding)) yield place(finding, start);
}

/** Completes "because ...", if the file uses a builtin or a form of HTML or import that classic FUSE lacks. */
export function evidenceFromTypes(unit: FuseUnit): string | undefined {
  const program = programOf(unit);
  if (program.main.links.some(({ target }) => target.kind === 'markdown' || target.kind === 'json'))
    return 'the file imports a Markdown or JSON file';
  for (const { found } of findingsByItem(program))
    for (const { evidence } of found) if (evidence) return evidence;
  return undefined;
}
