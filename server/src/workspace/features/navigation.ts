import type { Entity, Occurrence } from '../../core/features/names';
import { touches } from '../../core/text/span';
import type { Analysis } from '../analysis';
import type { FileUnit, Location } from '../unit';

/** An occurrence, the unit that reported it, and its place in the file. */
export interface Mention extends Location {
  readonly unit: FileUnit;
  readonly occurrence: Occurrence;
}

const occurrencesIn = (unit: FileUnit): readonly Occurrence[] => unit.language.occurrences?.(unit) ?? [];

const mentionOf = (unit: FileUnit, occurrence: Occurrence): Mention => ({
  ...unit.locate(occurrence),
  unit,
  occurrence,
});

/** Only names inside our own text answer: a name in host code is its own server's business. */
export function mentionAt(analysis: Analysis, offset: number): Mention | undefined {
  return analysis.askAt(offset, (unit, inner) => {
    const here = occurrencesIn(unit).filter(
      ({ span, source = unit }) => source === unit && touches(span, inner),
    );
    const occurrence = here.find(({ span }) => inner < span.end) ?? here[0];
    return occurrence && mentionOf(unit, occurrence);
  });
}

/** The units that can name the entity: its own, those that declare it, and if it is shared, all others. */
function unitsThatSee(unit: FileUnit, entity: Entity): FileUnit[] {
  if (!entity.isShared) return [unit];
  const declaring = entity.declarations.flatMap(
    ({ source }) => (source?.path && unit.project.load(source.path)) || [],
  );
  const units = [unit, ...declaring, ...unit.project.all()] as FileUnit[];
  // The same file can come as two snapshots. The first of them is as current as the second.
  const seen = new Set<string>();
  return units.filter(({ document: { key } }) => !seen.has(key) && seen.add(key));
}

function mentionsIn(units: readonly FileUnit[], { key }: Entity): Mention[] {
  const seen = new Set<string>();
  return units
    .flatMap((unit) =>
      occurrencesIn(unit).flatMap((found) => (found.entity.key === key ? mentionOf(unit, found) : [])),
    )
    .filter(({ document, span }) => {
      const place = `${span.start} ${document.key}`;
      return !seen.has(place) && seen.add(place);
    });
}

export const allMentions = ({ unit, occurrence: { entity } }: Mention): Mention[] =>
  mentionsIn(unitsThatSee(unit, entity), entity);

export function references(analysis: Analysis, offset: number): Mention[] {
  const mention = mentionAt(analysis, offset);
  return mention ? allMentions(mention) : [];
}

export function highlights(analysis: Analysis, offset: number): Mention[] {
  const mention = mentionAt(analysis, offset);
  const mentions = mention ? mentionsIn([mention.unit], mention.occurrence.entity) : [];
  return mentions.filter(({ document }) => document === analysis.document);
}

export function definitions(analysis: Analysis, offset: number): Location[] {
  const mention = mentionAt(analysis, offset);
  if (mention) return mention.occurrence.entity.declarations.map((place) => mention.unit.locate(place));
  // On a link, such as an import's path, the definition is the file.
  const linked = analysis.askAt(offset, (unit, inner) => {
    const link = [...(unit.language.links?.(unit) ?? [])].find(({ span }) => touches(span, inner));
    return link && (unit.project.load(link.path) as FileUnit | undefined);
  });
  return linked ? [{ document: linked.document, span: { start: 0, end: 0 } }] : [];
}

export function relatedPlaces(
  analysis: Analysis,
  offset: number,
  kind: 'typeDefinition' | 'implementations',
): Location[] {
  const ask = (unit: FileUnit, inner: number): Location[] | undefined =>
    unit.language[kind]?.(unit, inner).map((place) => unit.locate(place));
  return analysis.askAt(offset, ask) ?? [];
}
