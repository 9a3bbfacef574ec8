import { contain, isStackOverflow, reportFault } from '../core/faults';
import type { HostFile, Region } from '../core/host';
import type { Language } from '../core/language';
import { LimitError, LIMITS, TOO_LARGE, tooDeep, tooMany } from '../core/limits';
import { OffsetMap } from '../core/text/offset-map';
import { span, touches } from '../core/text/span';
import type { Files, Project } from '../core/unit';
import { languages } from '../languages';
import type { Document } from './document';
import { languageNamed, rolesOf, type FileRoles } from './file-types';
import { BOM } from './files/encoding';
import type { ProjectFile } from './settings/project-file';
import type { Settings } from './settings/settings';
import { FileUnit } from './unit';

/** What a document sees of the workspace. Whatever it reads through this is tracked. */
export interface Surroundings {
  readonly files: Files;
  readonly settings: Settings;
  /** The nearest `quintet.json`. */
  readonly projectFile: (ProjectFile & { readonly path: string }) | undefined;
  projectFor(language: Language): Project<unknown, unknown>;
}

/** Says why an exception kept a file from being checked. One that is our fault is logged too. */
export function asLimit(error: unknown): LimitError {
  if (error instanceof LimitError) return error;
  if (isStackOverflow(error)) return tooDeep();
  reportFault('analysis', error);
  return new LimitError(`Quintet failed on it (${error instanceof Error ? error.message : String(error)})`);
}

/** The units of one document, as its text and all that they read now stand. */
export class Analysis {
  readonly roles: FileRoles;
  /** The file's own unit, if it has one, and then its regions. */
  readonly units: readonly FileUnit[] = [];
  /** Why there are no units, when that is a fault. */
  readonly failure: LimitError | undefined;

  constructor(
    readonly document: Document,
    readonly surroundings: Surroundings,
  ) {
    this.roles = rolesOf(document);
    try {
      this.units = this.findUnits();
    } catch (error) {
      this.failure = asLimit(error);
    }
    if (!document.isOpen || this.failure) document.releaseTrees();
  }

  get ownUnit(): FileUnit | undefined {
    return this.units[0]?.isEmbedded ? undefined : this.units[0];
  }

  /** Those whose text is at the offset, innermost first. */
  unitsAt(offset: number): FileUnit[] {
    return this.units.filter((unit) => !unit.isEmbedded || touches(unit.region.map.outer, offset)).reverse();
  }

  /** The first answer of the units at an offset. `ask` gets the offset in the unit's own text. */
  askAt<Answer>(
    offset: number,
    ask: (unit: FileUnit, offset: number) => Answer | undefined,
  ): Answer | undefined {
    for (const unit of this.unitsAt(offset)) {
      const answer = ask(unit, unit.fromFile(offset));
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  private findUnits(): FileUnit[] {
    const { document, roles, surroundings } = this;
    if (!roles.language && !roles.host) return [];
    // A host file with no trace of our languages is none of our business, whatever its size.
    if (roles.language) refuseIfTooLarge(document);

    const regions = [
      ...(roles.language ? [wholeFile(roles.language, document.text)] : []),
      ...this.findRegions(),
    ];
    if (!roles.language && regions.length > 0) refuseIfTooLarge(document);
    const wanted = regions.flatMap((region, index) => {
      const language = languageNamed(region.language);
      return language
        ? [{ language, text: region.text, region, isEmbedded: index > 0 || !roles.language }]
        : [];
    });
    const siblingsByLanguage = new Map<Language, FileUnit[]>();
    return document.assignParses(wanted).map(({ wanted: { language, region, isEmbedded }, parse }) => {
      try {
        parse.update(region.text);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        throw new LimitError(error.message, region.map.toOuter(span(error.offset)).start);
      }
      const siblings = siblingsByLanguage.get(language) ?? [];
      siblingsByLanguage.set(language, siblings);
      const project = surroundings.projectFor(language);
      const setting = surroundings.settings.dialect[language.id] ?? 'auto';
      const unit = new FileUnit({ document, region, isEmbedded, parse, project, siblings, setting });
      siblings.push(unit);
      return unit;
    });
  }

  private findRegions(): readonly Region[] {
    const { document, roles } = this;
    const file: HostFile = {
      identity: document,
      path: document.path,
      text: document.text,
      files: this.surroundings.files,
      languages: languages.map(({ id }) => id),
      parse(grammar, text = document.text) {
        refuseIfTooLarge(document);
        const tree = document.hostTree(grammar);
        tree.update(text);
        return tree.current.rootNode;
      },
    };
    const find = (): readonly Region[] | undefined => roles.host?.findRegions(file);
    // A file that is ours in its own right keeps its features when its regions cannot be found.
    return (roles.language ? contain('finding regions', find) : find()) ?? [];
  }
}

/** Most texts are too short to need any counting: a UTF-16 unit takes at most three bytes. */
function refuseIfTooLarge(document: Document): void {
  const { text } = document;
  if (text.length * 3 > LIMITS.fileBytes && Buffer.byteLength(text) > LIMITS.fileBytes)
    throw new LimitError(TOO_LARGE);
  if (text.length > LIMITS.lines && document.lines.count > LIMITS.lines)
    throw tooMany('it', LIMITS.lines, 'lines');
}

/** Some clients send the byte order mark as text. It is no part of the unit. */
function wholeFile(language: Language, text: string): Region {
  const start = text.startsWith(BOM) ? BOM.length : 0;
  return {
    language: language.id,
    text: text.slice(start),
    map: OffsetMap.verbatim(span(start, text.length)),
    escape: (inserted) => inserted,
  };
}
