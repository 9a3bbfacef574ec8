import { build } from '../../scripts/build.js';

/** The tests read the grammars from dist/, and some run the bundle. */
export async function setup() {
  await build();
}
