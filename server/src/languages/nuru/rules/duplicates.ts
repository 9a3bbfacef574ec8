import { changeTo, defineRule, type Problem } from '../../../core/diagnostics/rule';
import { cover, remove } from '../../../core/text/span';
import { quote } from '../../../core/text/wording';
import { refusedFrom, RELEASES } from '../dialect/levels';
import { labelOf, nameOf, type Option, type OptionName, type Pattern, type Word } from '../syntax';

export const duplicateParameter = defineRule<Pattern>({
  code: 'NURU_S001',
  severity: 'error',
  docs: {
    summary: 'Two parameters have the same name.',
    why: "The handler takes each value by its name, whether it is positional or an option's value.",
    bad: 'copy {path} {path}',
    good: 'copy {source} {target}',
  },
  *check({ parameters }) {
    const taken = new Set(parameters.map(nameOf));
    const firsts = new Map<string, Word>();
    const reported = new Set<string>();
    for (const { name } of parameters) {
      if (!name || reported.has(name.text)) continue;
      const first = firsts.get(name.text);
      firsts.set(name.text, name);
      if (!first) continue;
      reported.add(name.text);
      let number = 2;
      while (taken.has(name.text + number)) number++;
      yield {
        span: name,
        message: `There is already a parameter named ${quote(name.text)}. Give this one another name.`,
        related: [{ span: first, message: `${quote(name.text)} is first used here.` }],
        fixes: [changeTo(name, name.text + number, 'unsafe')],
      };
    }
  },
});

/** Each option that repeats a name, with the option that had it first. */
function* repeats(
  options: readonly Option[],
  kind: 'long' | 'short',
): Iterable<[OptionName, Option, Option]> {
  const firsts = new Map<string | undefined, Option>();
  for (const option of options) {
    const written = option[kind];
    if (!written) continue;
    const first = firsts.get(written.name?.text);
    if (first) yield [written, option, first];
    else firsts.set(written.name?.text, option);
  }
}

const firstUse = (first: Option): Problem['related'] => [
  { span: first, message: 'It is first declared here.' },
];

export const duplicateOption = defineRule<Pattern>({
  code: 'NURU_S005',
  severity: 'error',
  docs: {
    summary: 'Two options have the same name.',
    why: `A name on the command line must select one option. Short names were always checked; long ones are from ${RELEASES.current}.`,
    bad: 'build --config,-c {mode} --count,-c {n}',
    good: 'build --config,-c {mode} --count,-n {n}',
  },
  *check({ options }) {
    for (const [short, { comma }, first] of repeats(options, 'short')) {
      const clash = first.long ? `already stands for ${quote(labelOf(first))}` : 'is already declared';
      yield {
        span: short,
        message: `${quote(short.text)} ${clash}. Choose another short name.`,
        related: firstUse(first),
        fixes: comma
          ? [{ title: 'Remove this alias', safety: 'unsafe', edits: [remove(cover(comma, short))] }]
          : [],
      };
    }
    for (const [long, option, first] of repeats(options, 'long')) {
      yield {
        span: long,
        message: `${quote(long.text)} is declared twice, which Nuru ${RELEASES.current} and later refuse. Remove one; ${quote(`${long.text} {value}*`)} takes several values.`,
        related: firstUse(first),
        fixes: [{ title: 'Remove this option', safety: 'unsafe', edits: [remove(option)] }],
        severity: refusedFrom(RELEASES.current, 'warning'),
      };
    }
  },
});
