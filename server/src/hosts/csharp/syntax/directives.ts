import { partitionPoint } from '../../../core/text/span';

const DIRECTIVE = /^(\uFEFF?[ \t]*)#(?::(.*)|[ \t]*(if|elif|else|endif)\b[^"\r\n]*$)/gm;

/** The grammar knows no `#:` lines, and no `#if` inside an expression, so it gets blanks in their place. */
export const withoutDirectives = (text: string): string =>
  text.replace(DIRECTIVE, (line, indent: string) => indent.padEnd(line.length));

export class Directives {
  /** The `#:` lines of a file-based program, without that mark. */
  readonly settings: string[] = [];
  private readonly sections: { readonly start: number; readonly id: number }[] = [];

  constructor(text: string) {
    const open: number[] = [];
    for (const { 2: setting, 3: keyword, index } of text.matchAll(DIRECTIVE)) {
      if (setting !== undefined) {
        this.settings.push(setting.trim().replace(/\s+/, ' '));
        continue;
      }
      if (keyword !== 'if') open.pop();
      if (keyword !== 'endif') open.push(index);
      this.sections.push({ start: index, id: open.at(-1) ?? -1 });
    }
  }

  /** Equal for two offsets that are compiled under the same conditions. */
  sectionAt(offset: number): number {
    return this.sections[partitionPoint(this.sections, ({ start }) => start <= offset) - 1]?.id ?? -1;
  }
}
