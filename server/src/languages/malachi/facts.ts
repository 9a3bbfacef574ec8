import type { Place } from '../../core/unit';

/** A place where the program asks a match of this command for a capture, as in `args.get_once("size")`. */
export interface Lookup extends Place {
  readonly name: string;
  readonly method: Place & { readonly name: string };
}

export interface MalachiFacts {
  readonly lookups: readonly Lookup[];
}
