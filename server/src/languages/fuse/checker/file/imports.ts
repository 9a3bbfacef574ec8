import { basename, dirname, extname } from 'node:path';
import {
  changeTo,
  didYouMean,
  shiftFinding,
  type Finding,
  type Rule,
} from '../../../../core/diagnostics/rule';
import { memoize } from '../../../../core/memoize';
import { shift, span, type Span } from '../../../../core/text/span';
import { quote } from '../../../../core/text/wording';
import type { FileText } from '../../../../core/unit';
import type { Model } from '../../model';
import { spellSource } from '../../modules/edits';
import type { Link, Module } from '../../modules/module';
import type { Program } from '../../modules/program';
import { exportOf } from '../../modules/world';
import { assetForm, assetMissing, assetNotJson, assetNotUtf8, assetUnreadable } from '../../rules/assets';
import {
  brokenModule,
  dependencyCycle,
  emptyRootPath,
  escapesRoot,
  incompleteDependencyPath,
  moduleUnreadable,
  unknownDependency,
  unknownImport,
  unsupportedExtension,
} from '../../rules/imports';
import { newerFeature } from '../../rules/names';

// The findings of this file count from the start of their import, until `checkImports` moves them.

const MALFORMED_SOURCES = {
  emptyRootPath: [emptyRootPath, 'A path must follow `root:`, as in `root:lib/auth`.'],
  escapesRoot: [
    escapesRoot,
    'A `root:` path must stay inside the package. Reach other folders as dependencies.',
  ],
  incompleteDependencyPath: [
    incompleteDependencyPath,
    'Name the dependency and a module in it, as in `dep:Auth/lib`.',
  ],
} as const;

const atSource = ({ source }: Link, rule: Rule, message: string): Finding => ({
  rule,
  span: source.span,
  message,
});

function missingFile({ unit }: Program, link: Link, rule: Rule, path: string): Finding {
  const { value, content } = link.source;
  const written = basename(value.replace(/^\w+:/, ''));
  const extension = extname(written) ? '' : '.fuse';
  const siblings = unit.project
    .list(dirname(path))
    .map(({ name }) => name)
    .filter((name) => name.endsWith(extension));
  const { hint, fixes } = didYouMean(
    written,
    span(content.end - written.length, content.end),
    siblings.map((name) => basename(name, extension)),
  );
  return { ...atSource(link, rule, `There is no file ${quote(value + extension)}.${hint}`), fixes };
}

function* checkModuleFile(program: Program, link: Link, path: string): Iterable<Finding> {
  const file = program.unit.project.read(path);
  if (file.problem === 'missing') yield missingFile(program, link, moduleUnreadable, path);
  else if (file.problem)
    yield atSource(link, moduleUnreadable, `${quote(basename(path))} cannot be read: ${file.cause}.`);
}

function jsonFault(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return error instanceof SyntaxError ? error.message.replace(/\s+/g, ' ') : undefined;
  }
}

/** The compiler's decoder also takes raw tabs and line breaks in strings, leading zeros and trailing commas. */
const asCompilerReads = (json: string): string =>
  json.replace(
    /("[^"\\]*(?:\\.[^"\\]*)*"?)|(\d+\.?\d*)|,(?=\s*[\]}])/g,
    (_, text?: string, digits?: string) => text?.replace(/\p{Cc}/gu, ' ') ?? (digits ? '0' : ''),
  );

const jsonVerdict = memoize(({ text = '' }: FileText) => {
  const fault = jsonFault(text);
  return fault === undefined
    ? undefined
    : { fault, isRefused: jsonFault(asCompilerReads(text)) !== undefined };
});

function* checkAsset(program: Program, link: Link, path: string, isJson: boolean): Iterable<Finding> {
  const { node } = link.from;
  const name = quote(basename(path));
  const file = program.unit.project.read(path);
  const json = isJson && jsonVerdict(file);
  yield atSource(
    link,
    newerFeature,
    'Classic FUSE imports only modules. FUSE 0.9.7 and later accept Markdown and JSON files.',
  );
  if (node.braces || node.alias) {
    const line = `import ${link.names[0]?.text ?? 'Data'} from ${spellSource(link.source.value)}`;
    yield {
      rule: assetForm,
      span: node.span,
      message: `${name} is one value, so it takes one name: ${quote(line)}.`,
      fixes: [changeTo(node.span, line, 'unsafe')],
    };
  } else if (file.problem === 'missing') yield missingFile(program, link, assetMissing, path);
  else if (file.problem) yield atSource(link, assetUnreadable, `${name} cannot be read: ${file.cause}.`);
  else if (!file.isUtf8)
    yield atSource(link, assetNotUtf8, `${name} is not UTF-8. Save it in that encoding.`);
  else if (json)
    yield {
      ...atSource(link, assetNotJson, `${name} is not valid JSON: ${json.fault}.`),
      severity: json.isRefused ? 'error' : 'warning',
    };
}

const firstFlawOf = memoize(({ items }: Model): Span | undefined => {
  const broken = items.find(({ item }) => item.brokenLines.length > 0);
  const flaw = broken?.item.brokenLines[0];
  return flaw && shift(flaw, broken.start);
});

function* checkModule(program: Program, link: Link, module: Module): Iterable<Finding> {
  const firstFlaw = module.unit && firstFlawOf(module.unit.model);
  if (firstFlaw && module !== program.main) {
    const message = `${quote(basename(module.path))} has a syntax error, so the program does not compile, and some uses of it go unchecked here.`;
    yield {
      ...atSource(link, brokenModule, message),
      related: [{ span: firstFlaw, source: module.unit, message: 'The error is on this line.' }],
    };
  }
  for (const { text, span: place } of link.from.node.braces ? link.names : []) {
    const isKnown =
      module.contents.shape.doubtfulNames.has(text) ||
      exportOf(program, module.path, text)?.kind === 'declared';
    if (
      isKnown ||
      module.contents.entryPoints.some(({ node }) => node.kind === 'app' && node.name.text === text)
    )
      continue;
    const { hint, fixes } = didYouMean(text, place, program.exportedNames(module.path));
    let reason = hint;
    if (module.contents.declares(text))
      reason = ' Components stay in their file: wrap it in a function there.';
    else if (module.imported().has(text))
      reason = ' It only imports that name: import it from where it is declared.';
    yield {
      rule: unknownImport,
      span: place,
      message: `${quote(link.source.value)} does not export ${quote(text)}.${reason}`,
      fixes,
    };
  }
}

function unknownDependencyAt(program: Program, link: Link, name: string): Finding {
  const start = link.source.content.start + 'dep:'.length;
  const declared = [...(program.package?.dependencies().folders.keys() ?? [])];
  const { hint, fixes } = didYouMean(name, span(start, start + name.length), declared);
  const advice = hint || ' Add it under `[dependencies]`.';
  return {
    ...atSource(link, unknownDependency, `\`fuse.toml\` has no dependency ${quote(name)}.${advice}`),
    fixes,
  };
}

function checkLink(program: Program, link: Link): Iterable<Finding> {
  const { target } = link;
  switch (target.kind) {
    case 'module': {
      const module = program.moduleOf(link);
      return module ? checkModule(program, link, module) : checkModuleFile(program, link, target.path);
    }
    case 'markdown':
    case 'json':
      return checkAsset(program, link, target.path, target.kind === 'json');
    case 'unsupported':
      return [
        atSource(
          link,
          unsupportedExtension,
          `Only \`.fuse\`, \`.md\` and \`.json\` files can be imported, not ${quote(extname(target.path))}. If that is a part of a module's name, add \`.fuse\`.`,
        ),
      ];
    case 'unknownDependency':
      return [unknownDependencyAt(program, link, target.name)];
    case 'unseen':
      return [];
    default: {
      const [rule, message] = MALFORMED_SOURCES[target.kind];
      return [atSource(link, rule, message)];
    }
  }
}

export function* checkImports(program: Program): Iterable<Finding> {
  const { links } = program.main;
  for (const link of links)
    for (const finding of checkLink(program, link)) yield shiftFinding(finding, link.from.start);
  // The compiler refuses the whole package, but only the files that use a dependency have a place to say so.
  const first = links.find(({ source }) => source.value.startsWith('dep:'));
  const cycle = first && program.package?.dependencies().cycle;
  if (!cycle) return;
  const message = `The dependencies lead in a circle: ${cycle.map(quote).join(' needs ')}. Break it in a \`fuse.toml\`.`;
  yield { rule: dependencyCycle, span: shift(first.source.span, first.from.start), message };
}
