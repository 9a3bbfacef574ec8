export interface Limit {
  readonly kind: 'duration' | 'size';
  /** Seconds, or bytes. */
  readonly amount: number;
}

const NUMBER = String.raw`\d+(?:\.\d*)?|\.\d+`;
const SECONDS = new Map(
  Object.entries({ ns: 1e-9, us: 1e-6, µs: 1e-6, μs: 1e-6, ms: 1e-3, s: 1, m: 60, h: 3600 }),
);
const DURATION_STEPS = new RegExp(`(${NUMBER})(${[...SECONDS.keys()].join('|')})`, 'gy');
/** Go counts nanoseconds in 64 bits. */
const LONGEST_DURATION = 2 ** 63 / 1e9;

/** Go reads an `E` or a `P` after a number as the start of an exponent, and skips any other junk. */
const SIZE = new RegExp(`^([+-]?(?:${NUMBER})(?:E[+-]?\\d+)?)(.*)$`, 'is');
const ENDLESS_SIZE = /^(?:[+-]?inf|nan).*b$/is;
const SIZE_UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** A duration as Go writes it, such as `1h30m`. */
export function readDuration(text: string): Limit | undefined {
  const steps = text.replace(/^[+-]/, '');
  let read = 0;
  let seconds = 0;
  for (const [step, number, unit = ''] of steps.matchAll(DURATION_STEPS)) {
    read += step.length;
    seconds += Number(number) * (SECONDS.get(unit) ?? 0);
  }
  const isWhole = steps === '0' || (read > 0 && read === steps.length);
  if (!isWhole || seconds > LONGEST_DURATION) return undefined;
  return { kind: 'duration', amount: text.startsWith('-') ? -seconds : seconds };
}

function readSize(text: string): Limit | undefined {
  if (ENDLESS_SIZE.test(text)) return { kind: 'size', amount: Infinity };
  const [, number, unit = ''] = SIZE.exec(text) ?? [];
  if (!/b$/i.test(unit) || /^(?:p|[e_](?!\d))/i.test(unit) || !Number.isFinite(Number(number)))
    return undefined;
  const power = Math.max(0, SIZE_UNITS.indexOf(unit.trim().toUpperCase().replace('I', '')));
  return { kind: 'size', amount: Math.trunc(Number(number) * 1024 ** power) };
}

/** The value of `under=`. */
export const readLimit = (text: string): Limit | undefined =>
  readDuration(text.trim()) ?? readSize(text.trim());
