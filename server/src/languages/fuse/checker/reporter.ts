import type { Finding, Fix, Rule } from '../../../core/diagnostics/rule';
import type { Span } from '../../../core/text/span';
import type { Address } from '../modules/address';
import type { Name } from '../syntax';
import type { Definition, Reference } from './definition';

/** A change to the head of the file. Without a module, an import is looked for in all that are loaded. */
export type Need =
  { readonly import: string; readonly from?: string } | { readonly capabilities: readonly string[] };

/** An unknown name, and the top-level names to look through for the one that was meant. */
export interface Search {
  readonly name: Name;
  /** `builders` are what takes named arguments: types, configs, components and tags. */
  readonly among:
    'values' | 'types' | 'builders' | 'structs' | 'interfaces' | 'functions' | 'aliases' | 'exports';
  /** Whose exports. */
  readonly module?: string;
}

export interface ItemFix extends Fix {
  readonly needs?: Need;
}

/**
 * A finding in the offsets of its item. What it says about other items goes by name, so that it can be
 * kept while they move.
 */
export interface ItemFinding extends Finding {
  readonly fixes?: readonly ItemFix[];
  readonly declaredAt?: Address;
  readonly search?: Search;
  /** Completes "because ...", if only current FUSE has what was found. */
  readonly evidence?: string;
}

export type Details = Partial<Omit<ItemFinding, 'rule' | 'span' | 'message'>>;

/** Takes what is learnt about the item that is being checked. */
export interface Reporter {
  report(rule: Rule, span: Span, message: string, details?: Details): void;
  refer(span: Span, definition: Definition, role?: Reference['role']): void;
}

/** Its title and edits are filled in when the file is known. */
export const importFix = (name: string, from?: string): ItemFix => ({
  title: '',
  safety: from === undefined ? 'unsafe' : 'safe',
  edits: [],
  needs: { import: name, from },
});
