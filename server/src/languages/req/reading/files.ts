import { dirname, isAbsolute, resolve } from 'node:path';
import { memoize } from '../../../core/memoize';
import type { Span } from '../../../core/text/span';
import type { Unit } from '../model';
import { pairOf, pathOf, readBody } from './clause';
import { holdsRequest } from './invocation';
import { clausesOf, entriesOf, meantRequest, type Request } from './request';
import type { Line } from '../syntax';

interface FileMention {
  readonly span: Span;
  readonly path: string;
}

function mentionsIn(request: Request): FileMention[] {
  if (!holdsRequest(request.invocation)) return [];
  const bodies = clausesOf(request, 'with').map((clause) => readBody(clause));
  const files = entriesOf(request, 'attach', 'part').flatMap((part) => pairOf(part, 'file') ?? []);
  return [...bodies.filter(({ kind }) => kind === 'file').map(({ content }) => content), ...files.map(pathOf)]
    .filter(({ text, hasHole }) => text !== '' && !hasHole)
    .map(({ span, text }) => ({ span, path: text }));
}

/** The files that a line's commands read. */
export const filesReadBy = memoize(({ commands }: Line): FileMention[] =>
  commands
    .filter(({ words }) => words.some(({ text }) => /@|file/.test(text)))
    .flatMap((command) => mentionsIn(meantRequest(command))),
);

/** Where req is likely to be run: beside the file, or at the root of its workspace. */
export function workingFolders({ path, project }: Unit): string[] {
  if (path === undefined) return [];
  return [...new Set([dirname(path), project.rootOf(path) ?? dirname(path)])];
}

export function findFile(unit: Unit, path: string): string | undefined {
  const candidates = isAbsolute(path) ? [path] : workingFolders(unit).map((folder) => resolve(folder, path));
  return candidates.find((candidate) => unit.project.kindOf(candidate) === 'file');
}
