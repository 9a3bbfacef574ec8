import { span, type Span } from './text/span';
import { compile, hasTimeLeft, isMatch } from './rust-regex/engine';
import { readFault, type RegexFault } from './rust-regex/fault';

export type { RegexFault };

/** Longer regexes are not judged at all. */
const LONGEST = 10_000;
/** No regex of less weight comes near the crate's size limit: the largest class fits some 200 times. */
const SAFE_WEIGHT = 300;
/** A search costs the weight of the regex for each character of the text. */
const MOST_SEARCH_WORK = 50_000_000;
const REMEMBERED_VERDICTS = 2000;

/** The crate parses, then resolves classes, then compiles. This class stops it in the second step. */
const STOP = String.raw`\p{_stop}`;

const verdicts = new Map<string, RegexFault | undefined>();

/** Why Rust's regex crate refuses the regex. What is too costly to judge counts as accepted. */
export function rustRegexFault(source: string): RegexFault | undefined {
  if (source.length > LONGEST) return undefined;
  if (verdicts.has(source)) return verdicts.get(source);
  const isThorough = hasTimeLeft() && !isSlowToResolve(source);
  const isSuspect = isThorough ? !resolves(source) || weightOf(source) > SAFE_WEIGHT : !parses(source);
  const complaint = isSuspect ? compile(source) : undefined;
  const fault = complaint === undefined ? undefined : readFault(complaint, source);
  if (verdicts.size >= REMEMBERED_VERDICTS) verdicts.clear();
  if (isThorough || fault) verdicts.set(source, fault);
  return fault;
}

/** Whether the regex matches anywhere in the text. Undefined if it is refused, or too costly to run. */
export function rustRegexMatches(source: string, text: string): boolean | undefined {
  const isCostly =
    source.length > LONGEST || isSlowToResolve(source) || weightOf(source) * text.length > MOST_SEARCH_WORK;
  return isCostly || !hasTimeLeft() ? undefined : isMatch(source, text);
}

const parses = (source: string): boolean => reachesStop(`${STOP}|${source}`, span(0, STOP.length));

/** The line break ends a comment of the `x` flag, but would also complete a last backslash. */
function resolves(source: string): boolean {
  const probe = `${source}\n|${STOP}`;
  return !source.endsWith('\\') && reachesStop(probe, span(probe.length - STOP.length, probe.length));
}

function reachesStop(probe: string, stop: Span): boolean {
  const place = readFault(compile(probe) ?? '', probe).span;
  return place?.start === stop.start && place.end === stop.end;
}

/** An upper bound on the length of the regex with its counted repetitions written out. */
function weightOf(source: string): number {
  const counts = source.match(/\d+(?=[\s,]*[}#])/g) ?? [];
  return counts.reduce((weight, count) => weight * Math.max(1, Number(count)), source.length);
}

/** A Unicode property takes milliseconds to look up, and a wide class far longer to fold by case. */
function isSlowToResolve(source: string): boolean {
  const classes = source.match(/\[|\\p/gi)?.length ?? 0;
  const foldsWideClass = /\(\?[a-zA-Z]*i/.test(source) && /\\[pPSWDxuU]|\[:?\^|[^\0-\x7f]/.test(source);
  return classes > (foldsWideClass ? 16 : 200);
}
