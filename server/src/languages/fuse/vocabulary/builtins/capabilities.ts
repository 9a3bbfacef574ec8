/** What a `requires` line can name, and what each allows. */
export const CAPABILITIES: ReadonlyMap<string, string> = new Map([
  ['db', 'Lets this file reach the database through `db`, and open a `transaction`.'],
  ['crypto', 'Lets this file hash, sign and draw random bytes through `crypto`.'],
  ['network', 'Lets this file listen with `serve` and send requests through `http`.'],
  ['time', 'Lets this file read the clock and sleep through `time`.'],
]);
