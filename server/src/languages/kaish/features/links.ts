import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { Link } from '../../../core/features/results';
import { replace, textOf, type Edit } from '../../../core/text/span';
import type { KaishUnit } from '../model';
import { sourcedFiles } from '../reading/scopes/sources';
import { escapedForQuotes, pathAsWord } from '../reading/quoting';

export const links = (unit: KaishUnit): readonly Link[] => sourcedFiles(unit);

export function followMoves(unit: KaishUnit, moved: (path: string) => string): Edit[] {
  const { path: own, text } = unit;
  if (!own) return [];
  return sourcedFiles(unit).flatMap(({ span: place, path, base }) => {
    const written = textOf(text, place);
    const newBase = base === undefined || base === dirname(own) ? dirname(moved(own)) : base;
    const target = isAbsolute(written) ? moved(path) : relative(newBase, moved(path));
    const before = isAbsolute(written) ? path : relative(base ?? dirname(own), path);
    if (target === before) return [];
    const lead = written.startsWith('./') && !target.startsWith('..') ? './' : '';
    const newPath = lead + target.replaceAll(sep, '/');
    const isBare = base !== undefined && !/["']/.test(text.charAt(place.start - 1));
    if (isBare) return replace(place, pathAsWord(newPath));
    return replace(place, text[place.end] === '"' ? escapedForQuotes(newPath) : newPath);
  });
}
