/** Paths that kaish reads as one word without quotes. Others, such as `.lib/a.kai`, fall apart. */
const BARE_PATH = /^(?:\.{0,2}\/|[A-Za-z_])[\w./-]*$/;

export const escapedForQuotes = (text: string): string => text.replace(/["\\$]/g, '\\$&');

export const pathAsWord = (path: string): string =>
  BARE_PATH.test(path) ? path : `"${escapedForQuotes(path)}"`;
