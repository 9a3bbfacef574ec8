import type { Excerpt } from './excerpt';
import { HOLE } from './holes';

/** The parts of a URL that come after its scheme and `//`. */
interface Address {
  readonly user: Excerpt | undefined;
  readonly host: Excerpt;
  readonly port: Excerpt | undefined;
  readonly path: Excerpt;
  readonly query: Excerpt | undefined;
  readonly fragment: Excerpt | undefined;
}

/** Why Go's URL parser refuses a URL. */
export interface UrlFlaw {
  readonly kind: 'port' | 'percent' | 'character' | 'bracket';
  readonly at: Excerpt;
}

const BAD_PERCENT = new RegExp(`%(?![\\da-fA-F]{2}|[\\da-fA-F]?${HOLE.source})`, 'u');
export const CONTROL = /[^ -~\x80-\uffff]/;
const NOT_IN_USER = /[^\w\-.:~!$&'()*+,;=%@]/u;
const NOT_IN_HOST = /[ #/?@\\^`{|}]/;
/** A host may spell only bytes beyond ASCII, and the percent sign itself, with `%`. */
const BAD_PERCENT_IN_HOST = /%(?!25|[89a-f][\da-f])/i;

/** Reads a URL, or a host that req puts `https://` in front of. */
export function readAddress(url: Excerpt): Address {
  const address = url.slice(/^(?:https?:\/\/)?/.exec(url.text)?.[0].length ?? 0);
  const [located, fragment] = address.cut('#') ?? [address];
  const [unqueried, query] = located.cut('?') ?? [located];
  const authority = unqueried.cut('/')?.[0] ?? unqueried;
  const at = authority.text.lastIndexOf('@');
  const server = authority.slice(at + 1);
  const colon = server.text.lastIndexOf(':');
  const hasPort = colon >= 0 && !(server.text.startsWith('[') && colon < server.text.lastIndexOf(']'));
  return {
    user: at < 0 ? undefined : authority.slice(0, at),
    host: hasPort ? server.slice(0, colon) : server,
    port: hasPort ? server.slice(colon + 1) : undefined,
    path: unqueried.slice(authority.text.length),
    query,
    fragment,
  };
}

export function flawIn(url: Excerpt): UrlFlaw | undefined {
  const { user, host, port, path, fragment } = readAddress(url);
  const isServerKnown = ![user, host, port].some((part) => part?.hasHole);
  return (
    find('character', url.cut('#')?.[0] ?? url, CONTROL) ??
    (isServerKnown ? flawInServer(user, host, port) : undefined) ??
    find('percent', path, BAD_PERCENT) ??
    find('percent', fragment, BAD_PERCENT)
  );
}

function flawInServer(
  user: Excerpt | undefined,
  host: Excerpt,
  port: Excerpt | undefined,
): UrlFlaw | undefined {
  if (host.text.includes('[') && !isIpv6(host.text)) return { kind: 'bracket', at: host };
  if (port && /\D/.test(port.text)) return { kind: 'port', at: port };
  return (
    find('character', host, NOT_IN_HOST) ??
    find('character', host, BAD_PERCENT_IN_HOST) ??
    find('character', user, NOT_IN_USER) ??
    find('percent', user, BAD_PERCENT)
  );
}

const isIpv6 = (host: string): boolean =>
  /^\[.*\]$/.test(host) && URL.canParse(`http://${host.replace(/%25.+\]$/, ']')}`);

function find(kind: UrlFlaw['kind'], part: Excerpt | undefined, pattern: RegExp): UrlFlaw | undefined {
  const found = part && pattern.exec(part.text);
  return found ? { kind, at: part.slice(found.index, found.index + found[0].length) } : undefined;
}
