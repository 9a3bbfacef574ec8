import type { Host, HostFile, Region } from '../../core/host';
import { span } from '../../core/text/span';
import type { MalachiFacts } from '../../languages/malachi/facts';
import { lookupsOf } from './lookups';
import { PathResolver, type Path } from './paths';
import { readString } from './strings';
import { Tokens, type Token } from './tokens';

export const rust: Host = {
  id: 'rust',
  title: 'Rust',
  extensions: ['.rs'],
  comment: { open: '//' },
  findRegions: (file) =>
    /\bmalachi\b/.test(file.text) && /\bnew\b/.test(file.text) ? [...commandsIn(file)] : [],
};

/** Each `Command::new("...")` whose `Command` is Malachi's. */
function* commandsIn(file: HostFile): Iterable<Region> {
  const tokens = new Tokens(file.parse('rust'), file.text);
  const resolver = new PathResolver(/(^|[\\/])(main|lib)\.rs$/.test(file.path ?? ''));
  const hasMatches = file.text.includes('get_matches');
  for (const name of tokens.named('new', span(0, file.text.length))) {
    const literal = tokens.soleString(name);
    const pattern = literal && readString(literal);
    if (!pattern) continue;
    const { path, start } = typeBefore(name, tokens);
    if (!resolver.isCommand(path, tokens.ancestors(name.node))) continue;
    const call = span(start, tokens.endOfCall(name));
    const facts: MalachiFacts = { lookups: hasMatches ? lookupsOf(call, tokens, file) : [] };
    yield { language: 'malachi', ...pattern, facts };
  }
}

/** The path that leads to a function's name, and where it starts. */
function typeBefore(name: Token, tokens: Tokens): { path: Path; start: number } {
  const names: string[] = [];
  let first = name;
  for (let colons = tokens.before(first); colons?.text === '::'; colons = tokens.before(first)) {
    const segment = tokens.before(colons);
    if (!segment || !/identifier$|^(self|super|crate|metavariable)$/.test(segment.node.type))
      return { path: ['', ...names.reverse()], start: colons.start };
    names.push(segment.text);
    first = segment;
  }
  return { path: names.reverse(), start: first.start };
}
