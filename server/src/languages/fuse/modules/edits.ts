import { insert, remove, shift, span, type Edit, type Span } from '../../../core/text/span';
import type { Name } from '../syntax';
import type { Link } from './module';
import type { Program } from './program';
import { sourceFor, STANDARD_ERRORS } from './sources';

// Edits to the `requires` and `import` lines of the entry, in the offsets of its unit.

/** The line that holds a span, with its line break. */
export function linesOf(text: string, { start, end }: Span): Span {
  const lineBreak = text.indexOf('\n', Math.max(start, end - 1));
  return span(
    start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1,
    lineBreak < 0 ? text.length : lineBreak + 1,
  );
}

/** Whether no other code stands on the lines of a span. */
export function hasOwnLines(text: string, { start, end }: Span): boolean {
  const lines = linesOf(text, span(start, end));
  return /^\s*(?:#.*\s*)?$/.test(text.slice(lines.start, start) + text.slice(end, lines.end));
}

function insertLineAfter(text: string, previous: Span, line: string): Edit {
  if (!hasOwnLines(text, previous)) return insert(previous.end, `\n${line}\n`);
  const { end } = linesOf(text, previous);
  return insert(end, text[end - 1] === '\n' ? `${line}\n` : `\n${line}`);
}

/** Above the first declaration and the comments on it, but below a comment that heads the file. */
function insertFirstLine({ unit: { text, model } }: Program, line: string): Edit {
  const first = model.items.find(({ item }) => item.declaration)?.start ?? text.length;
  const heading = /^(?:[^]*\n[ \t\r]*\n|#!.*\r?\n)/.exec(text.slice(0, first))?.[0] ?? '';
  return insert(heading.length, `${line}\n\n`);
}

/** The source by which the entry can import a module: the one that it has used already, if any. */
export function sourceOf(program: Program, module: string): string {
  const known = program.main.links.find((link) => program.moduleOf(link)?.path === module);
  if (known) return known.source.value;
  if (!program.package || module === STANDARD_ERRORS) return module;
  const inDependencies = [...program.package.dependencies().folders.keys()].map((name) => `dep:${name}/`);
  const { entry, package: owner } = program;
  const sources = inDependencies.map((like) => sourceFor(module, entry, owner, like));
  return sources.find((source) => source.startsWith('dep:')) ?? sourceFor(module, entry, owner);
}

export const spellSource = (source: string): string => `"${source.replace(/["\\]|\$(?=\{)/g, '\\$&')}"`;

export function addImport(program: Program, name: string, module: string): Edit {
  const { links, contents } = program.main;
  const list = links.find(
    (link) => link.from.node.braces && link.names.length > 0 && program.moduleOf(link)?.path === module,
  );
  const last = list?.names.at(-1);
  if (list && last) return insert(list.from.start + last.span.end, `, ${name}`);
  const line = `import { ${name} } from ${spellSource(sourceOf(program, module))}`;
  const previous = contents.imports.at(-1) ?? contents.requirements.at(-1);
  if (!previous) return insertFirstLine(program, line);
  const gap = previous.node.kind === 'requires' ? '\n' : '';
  return insertLineAfter(program.unit.text, shift(previous.node.span, previous.start), gap + line);
}

export function addCapabilities(program: Program, capabilities: readonly string[]): Edit {
  const line = program.main.contents.requirements.at(-1);
  const last = line?.node.capabilities.at(-1);
  if (line && last) return insert(line.start + last.span.end, `, ${capabilities.join(', ')}`);
  return insertFirstLine(program, `requires ${capabilities.join(', ')}`);
}

/** Takes a name out of a list with its comma, or takes out the whole line if it is the only one. */
export function removeFromLine(text: string, line: Span, names: readonly Span[], index: number): Edit {
  const [previous, own, next] = [names[index - 1], names[index], names[index + 1]];
  if (own && next) return remove(span(own.start, next.start));
  if (own && previous) return remove(span(previous.end, own.end));
  return remove(hasOwnLines(text, line) ? linesOf(text, line) : line);
}

export function removeImport({ unit }: Program, { from }: Link, name: Name): Edit {
  const names = from.node.alias ? [from.node.alias] : from.node.names;
  const spans = names.map((listed) => shift(listed.span, from.start));
  return removeFromLine(unit.text, shift(from.node.span, from.start), spans, names.indexOf(name));
}
