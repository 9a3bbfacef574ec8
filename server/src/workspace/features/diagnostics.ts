import type { DialectChoice } from '../../core/diagnostics/dialect';
import type { Finding, Fix } from '../../core/diagnostics/rule';
import { levelIn, milder, SEVERITIES, type Levels, type Severity } from '../../core/diagnostics/severity';
import { LIMITS } from '../../core/limits';
import { memoize } from '../../core/memoize';
import { byPosition, span, type Span } from '../../core/text/span';
import { asLimit, type Analysis } from '../analysis';
import { isProjectFile } from '../file-types';
import { BOM, type Encoding } from '../files/encoding';
import { notChecked, refusedEncoding, tooManyFindings, type FileRule } from '../rules';
import { readProjectFile } from '../settings/project-file';
import type { FileUnit, Location } from '../unit';
import type { Workspace } from '../workspace';
import type { Document } from '../document';
import { suppressionsOf } from './suppression';

/** A finding as the user gets it: in the file's offsets, and with its severity settled. */
export interface Diagnostic {
  readonly rule: FileRule;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  readonly related: readonly (Location & { readonly message: string })[];
  readonly fixes: readonly Fix[];
  /** The dialect that accepts the text, when `auto` had to guess. */
  readonly acceptedBy?: { readonly language: string; readonly dialect: 'classic' | 'current' };
}

interface Weighed {
  readonly finding: Omit<Finding, 'rule'> & { readonly rule: FileRule };
  readonly unit?: FileUnit;
  readonly severity: Severity;
  readonly span: Span;
}

const ANY_DIALECT: DialectChoice = { dialect: 'unknown', reason: '' };

const levelsOf = ({ severity, rule }: Weighed['finding']): Levels => severity ?? rule.severity;

export const findingsOf = memoize((unit: FileUnit): Finding[] => [...unit.language.diagnose(unit)]);

export const isErrorIn = (unit: FileUnit, finding: Finding): boolean =>
  levelIn(levelsOf(finding), unit.dialect) === 'error';

export function skipped(cause: string, offset = 0): Diagnostic {
  const message = `This file was not checked: ${cause}.`;
  return { rule: notChecked, severity: 'warning', message, span: span(offset), related: [], fixes: [] };
}

/** In document order. `encoding` is that of the saved file unless given. */
export function diagnose(workspace: Workspace, document: Document, encoding?: Encoding): Diagnostic[] {
  const analysis = workspace.analyze(document);
  try {
    if (analysis.failure) throw analysis.failure;
    const { language } = analysis.roles;
    const saved =
      encoding ?? (language && document.path ? workspace.readDisk(document.path).encoding : undefined);
    return capped(weighAll(analysis, saved)).map(present);
  } catch (error) {
    const { message, offset } = asLimit(error);
    return [skipped(message, offset)];
  }
}

function weighAll(analysis: Analysis, encoding: Encoding | undefined): Weighed[] {
  const { document, roles, units } = analysis;
  const suppressions = suppressionsOf(analysis);
  const weighed: Weighed[] = [];
  const weigh = (finding: Weighed['finding'], unit?: FileUnit): void => {
    const { code } = finding.rule;
    const level = levelIn(levelsOf(finding), unit?.dialect ?? ANY_DIALECT);
    // A setting changes how much a finding weighs. It cannot make one of text that the dialect accepts.
    const chosen = level === 'off' ? level : (analysis.surroundings.settings.rules[code] ?? level);
    if (chosen === 'off') return;
    const place = unit?.locate(finding) ?? { document, span: finding.span };
    if (place.document !== document || suppressions.silences(code, place.span.start)) return;
    const ceiling = unit?.isEmbedded ? roles.host?.ceiling : undefined;
    weighed.push({ finding, unit, severity: milder(chosen, ceiling ?? 'error'), span: place.span });
  };

  for (const unit of units) for (const finding of findingsOf(unit)) weigh(finding, unit);
  for (const finding of [...suppressions.findings, ...encodingFindings(analysis, encoding)]) weigh(finding);
  if (isProjectFile(document.path))
    for (const finding of readProjectFile(document.text).findings) weigh(finding);
  return weighed;
}

function encodingFindings(
  { document, roles: { language } }: Analysis,
  encoding?: Encoding,
): Weighed['finding'][] {
  if (!language) return [];
  const { acceptsBom, acceptsLegacy, acceptsUtf16 } = language.encodings;
  const name = encoding?.name ?? 'UTF-8';
  const hasBom = encoding?.hasBom || document.text.startsWith(BOM);
  const isAccepted =
    name === 'UTF-8' ? acceptsBom || !hasBom : name === 'Windows-1252' ? acceptsLegacy : acceptsUtf16;
  if (isAccepted) return [];
  const saved = {
    'UTF-8': 'with a byte order mark',
    'UTF-16LE': 'as UTF-16',
    'UTF-16BE': 'as UTF-16',
    'Windows-1252': 'in a legacy encoding (read here as Windows-1252)',
  }[name];
  const message = `This file is saved ${saved}, which ${language.title} cannot read. Save it as plain UTF-8.`;
  return [{ rule: refusedEncoding, span: span(0), message }];
}

/** Keeps the gravest findings, so that a flood of Warnings hides no Error. */
function capped(all: Weighed[]): Weighed[] {
  const inOrder = (list: Weighed[]): Weighed[] => list.sort((a, b) => byPosition(a.span, b.span));
  if (all.length <= LIMITS.diagnostics) return inOrder(all);
  const gravestFirst = inOrder(all).sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
  const kept = gravestFirst.slice(0, LIMITS.diagnostics - 1);
  const at = span(gravestFirst[kept.length]?.span.start ?? 0);
  const message = `${all.length - kept.length} more findings are not shown: the limit is ${LIMITS.diagnostics} a file.`;
  return inOrder([
    ...kept,
    { finding: { rule: tooManyFindings, span: at, message }, severity: 'information', span: at },
  ]);
}

function present({ finding, unit, severity, span: place }: Weighed): Diagnostic {
  const { rule, message, related = [], fixes = [] } = finding;
  if (!unit) return { rule, severity, message, span: place, related: [], fixes };
  return {
    rule,
    severity,
    message,
    span: place,
    related: related.map((other) => ({ ...unit.locate(other), message: other.message })),
    fixes: fixes.flatMap((fix) => {
      const edits = unit.editsInFile(fix.edits, finding.source);
      return edits ? [{ ...fix, edits }] : [];
    }),
    acceptedBy: acceptingDialect(levelsOf(finding), unit),
  };
}

function acceptingDialect(levels: Levels, unit: FileUnit): Diagnostic['acceptedBy'] {
  if (
    typeof levels === 'string' ||
    unit.dialect.dialect === 'classic' ||
    unit.dialect.dialect === 'current'
  ) {
    return undefined;
  }
  const level = levelIn(levels, unit.dialect);
  const dialect = (['current', 'classic'] as const).find(
    (candidate) => levels[candidate] === 'off' || (level === 'error' && levels[candidate] !== 'error'),
  );
  return dialect && { language: unit.language.id, dialect };
}
