import type { Fix } from '../../../core/diagnostics/rule';
import { cover, replace, shift, textOf, type Edit } from '../../../core/text/span';
import { unusedNamesOf } from '../checker/file/usage';
import type { FuseUnit } from '../model';
import { hasOwnLines, linesOf, spellSource } from '../modules/edits';
import type { Link } from '../modules/module';
import { programOf, type Program } from '../modules/program';
import { resolveSource, sourceFor, STANDARD_ERRORS } from '../modules/sources';

/** The longest list of names that stays on one line. */
const LONGEST_LINE = 100;

/** The built-in module, then dependencies, then the package, then paths. */
const rankOf = (source: string): number => {
  const index = [STANDARD_ERRORS, 'dep:', 'root:'].findIndex((prefix) => source.startsWith(prefix));
  return index < 0 ? 3 : index;
};

const compareText = (a: string, b: string): number => a.localeCompare(b, 'en');

const bySource = ({ source: { value: a } }: Link, { source: { value: b } }: Link): number =>
  rankOf(a) - rankOf(b) || compareText(a.replace(/^\.\//, ''), b.replace(/^\.\//, ''));

function spellList(names: ReadonlySet<string>, source: string): string {
  const sorted = [...names].sort(compareText);
  const line = `import { ${sorted.join(', ')} } from ${spellSource(source)}`;
  return line.length <= LONGEST_LINE
    ? line
    : `import {\n  ${sorted.join(',\n  ')}\n} from ${spellSource(source)}`;
}

/** Sorted by source, with the lists of one module merged, and without what is unused. */
function spellImports(program: Program, links: readonly Link[]): string[] {
  const lines = new Map<string, { source: string; names?: Set<string> }>();
  for (const link of links.toSorted(bySource)) {
    const { from, source, target } = link;
    const unused = unusedNamesOf(program, link);
    const kept = link.names.filter((name) => !unused.includes(name));
    if (kept.length === 0 && unused.length > 0) continue;
    if (from.node.braces) {
      const module = 'path' in target ? target.path : source.value;
      const line = lines.get(module) ?? { source: source.value };
      lines.set(module, {
        ...line,
        names: new Set([...(line.names ?? []), ...kept.map(({ text }) => text)]),
      });
    } else
      lines.set(from.node.source ? textOf(from.item.text, from.node.span).trim() : `import ${source.value}`, {
        source: source.value,
      });
  }
  return Array.from(lines, ([text, { source, names }]) => (names ? spellList(names, source) : text));
}

/** Runs of imports with no other line between them. One with a comment, other code or a syntax error stays as it is. */
function groupsOf({ unit: { text }, main }: Program): Link[][] {
  const groups: Link[][] = [];
  let end = -1;
  for (const link of main.links) {
    const { node, start, item } = link.from;
    const lines = linesOf(text, shift(node.span, start));
    const isAlone = !textOf(text, lines).includes('#') && hasOwnLines(text, shift(node.span, start));
    if (item.brokenLines.length > 0 || !isAlone) continue;
    if (lines.start > end) groups.push([]);
    groups.at(-1)?.push(link);
    end = lines.end;
  }
  return groups;
}

export function organizeImports(unit: FuseUnit): Fix | undefined {
  const program = programOf(unit);
  const edits = groupsOf(program).flatMap((links) => {
    const [first, last] = [links[0]?.from, links.at(-1)?.from];
    if (!first || !last) return [];
    const place = linesOf(
      unit.text,
      cover(shift(first.node.span, first.start), shift(last.node.span, last.start)),
    );
    const text = spellImports(program, links)
      .map((line) => `${line}\n`)
      .join('');
    return text === textOf(unit.text, place).replaceAll('\r\n', '\n') ? [] : replace(place, text);
  });
  return edits.length > 0 ? { title: 'Organize imports', safety: 'safe', edits } : undefined;
}

export function followMoves(unit: FuseUnit, moved: (path: string) => string): Edit[] {
  const { entry, main, package: owner } = programOf(unit);
  if (!owner) return [];
  const { folders, ...dependencies } = owner.dependencies();
  const movedFolders = new Map(Array.from(folders, ([name, folder]) => [name, folder && moved(folder)]));
  const after = {
    root: () => moved(owner.root()),
    dependencies: () => ({ ...dependencies, folders: movedFolders }),
  };
  return main.links.flatMap(({ from, source, target }) => {
    if (!('path' in target) || target.path === STANDARD_ERRORS) return [];
    const wanted = moved(target.path);
    const reached = resolveSource(source.value, moved(entry), after);
    if ('path' in reached && reached.path === wanted) return [];
    // A bare name gains a source, and keeps its alias.
    const isBare = !from.node.source;
    const written = spellSource(sourceFor(wanted, moved(entry), after, isBare ? './' : source.value));
    return replace(shift(source.span, from.start), isBare ? `${source.value} from ${written}` : written);
  });
}
