import { join, relative } from 'node:path';
import type { Edit } from '../../core/text/span';
import { quote } from '../../core/text/wording';
import type { Analysis } from '../analysis';
import type { Document } from '../document';
import { isWithin } from '../files/paths';
import type { FileUnit } from '../unit';
import { allMentions, mentionAt, type Mention } from './navigation';
import { Refusal } from './refusal';

export type FileEdits = Map<Document, Edit[]>;

/** The name to rename. Undefined where there is none; a name that must stay is refused. */
export function renameTarget(analysis: Analysis, offset: number): Mention | undefined {
  const mention = mentionAt(analysis, offset);
  if (!mention) return undefined;
  const { name, fixedBecause, declarations } = mention.occurrence.entity;
  if (fixedBecause) throw new Refusal(fixedBecause);
  if (declarations.length === 0)
    throw new Refusal(`${quote(name)} is not declared in this project, so it cannot be renamed.`);
  return mention;
}

export function rename(analysis: Analysis, offset: number, name: string): FileEdits | undefined {
  const target = renameTarget(analysis, offset);
  if (!target) return undefined;
  const edits: FileEdits = new Map();
  if (name === target.occurrence.entity.name) return edits;
  const asked = new Set<FileUnit>();
  for (const { unit, occurrence, document, span } of allMentions(target)) {
    const reason = asked.has(unit) ? undefined : unit.language.refuseRename?.(unit, occurrence.entity, name);
    if (reason) throw new Refusal(reason);
    asked.add(unit);
    const text = unit.spell(occurrence.renamed?.(name) ?? name, occurrence);
    if (text === undefined)
      throw new Refusal(`${quote(name)} cannot be written in the string that holds this name.`);
    if (!edits.has(document)) edits.set(document, []);
    edits.get(document)?.push({ span, text });
  }
  return edits;
}

interface Move {
  readonly from: string;
  readonly to: string;
}

/** The edits that keep imports right when files or folders move. They apply before the move. */
export function followMoves(units: readonly FileUnit[], moves: readonly Move[]): FileEdits {
  const moved = (path: string): string => {
    const move = moves.find(({ from }) => isWithin(from, path));
    return move ? join(move.to, relative(move.from, path)) : path;
  };
  const edits: FileEdits = new Map();
  for (const unit of units) {
    const changes = unit.editsInFile(unit.language.followMoves?.(unit, moved) ?? []) ?? [];
    if (changes.length > 0) edits.set(unit.document, changes);
  }
  return edits;
}
