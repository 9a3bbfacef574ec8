import { hasHole } from './holes';

/** Whether Go leaves the character out of a cookie's value. */
export const isDroppedFromCookie = (character: string): boolean =>
  /[^ -~]|[";\\]/u.test(character) && !hasHole(character);

/** A cookie's value as Go sends it. */
export function sentCookieValue(value: string): string {
  const kept = [...value].filter((character) => !isDroppedFromCookie(character)).join('');
  return /[ ,]/.test(kept) ? `"${kept}"` : kept;
}
