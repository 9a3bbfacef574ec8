import type { DialectChoice, DialectSetting } from '../core/diagnostics/dialect';
import type { Region } from '../core/host';
import type { Language } from '../core/language';
import type { SyntaxNode } from '../core/syntax/node';
import type { ParsedText } from '../core/syntax/parsed-text';
import type { Edit, Span } from '../core/text/span';
import type { Place, Project, Unit } from '../core/unit';
import { Document } from './document';

/** A span in a file's own offsets. */
export interface Location {
  readonly document: Document;
  readonly span: Span;
}

interface UnitParts {
  readonly document: Document;
  readonly region: Omit<Region, 'language'>;
  readonly isEmbedded: boolean;
  readonly parse: ParsedText;
  readonly project: Project<unknown, unknown>;
  readonly siblings: readonly FileUnit[];
  readonly setting: DialectSetting;
}

const NO_EVIDENCE: DialectChoice = { dialect: 'unknown', reason: 'nothing tells which one is meant' };

/** A unit together with its place in a file, which languages never see. */
export class FileUnit implements Unit<unknown, unknown> {
  readonly document: Document;
  readonly region: UnitParts['region'];
  readonly isEmbedded: boolean;
  readonly parse: ParsedText;
  readonly project: Project<unknown, unknown>;
  readonly siblings: readonly FileUnit[];
  readonly setting: DialectSetting;
  readonly model: unknown;
  private chosenDialect: DialectChoice | undefined;

  constructor(parts: UnitParts) {
    this.document = parts.document;
    this.region = parts.region;
    this.isEmbedded = parts.isEmbedded;
    this.parse = parts.parse;
    this.project = parts.project;
    this.siblings = parts.siblings;
    this.setting = parts.setting;
    this.model = parts.parse.model;
  }

  get language(): Language {
    return this.parse.language;
  }

  get path(): string | undefined {
    return this.document.path;
  }

  get text(): string {
    return this.region.text;
  }

  get holes(): readonly Span[] {
    return this.region.holes ?? [];
  }

  get facts(): unknown {
    return this.region.facts;
  }

  get dialect(): DialectChoice {
    return (this.chosenDialect ??=
      this.setting === 'auto'
        ? (this.language.detectDialect?.(this) ?? NO_EVIDENCE)
        : { dialect: this.setting, reason: 'the settings say so' });
  }

  syntaxTree(): SyntaxNode {
    return this.parse.syntaxTree();
  }

  toFile(span: Span): Span {
    return this.region.map.toOuter(span);
  }

  fromFile(offset: number): number {
    return this.region.map.toInner(offset);
  }

  locate({ span, source = this }: Place): Location {
    if (source instanceof FileUnit) return { document: source.document, span: source.toFile(span) };
    // Any other source is a host file, whose identity is its document.
    const host =
      'identity' in source && source.identity instanceof Document ? source.identity : this.document;
    return { document: host, span };
  }

  /** Spells text for the file: escaped for the literal that it lands in, and with the file's line ends. */
  spell(text: string, { span, source = this }: Place): string | undefined {
    const escaped = source instanceof FileUnit ? source.region.escape(text, span.start) : text;
    return escaped?.replace(/(?<!\r)\n/g, this.locate({ span, source }).document.lines.lineEnd);
  }

  /** Undefined if the host's literal cannot hold one of the texts. */
  editsInFile(edits: readonly Edit[], source?: Place['source']): Edit[] | undefined {
    const mapped: Edit[] = [];
    for (const edit of edits) {
      const place = { span: edit.span, source };
      const text = this.spell(edit.text, place);
      if (text === undefined) return undefined;
      mapped.push({ span: this.locate(place).span, text });
    }
    return mapped;
  }
}
