import type { Rule } from '../../../core/diagnostics/rule';
import * as assets from './assets';
import * as effects from './effects';
import * as flow from './flow';
import * as html from './html';
import * as imports from './imports';
import * as interfaces from './interfaces';
import * as lints from './lints';
import * as names from './names';
import * as results from './results';
import * as typedQueries from './typed-queries';
import * as types from './types';

/** The rules that the checker reports. */
export const checkerRules: readonly Rule[] = [
  assets,
  effects,
  flow,
  html,
  imports,
  interfaces,
  lints,
  names,
  results,
  typedQueries,
  types,
].flatMap((subject) => Object.values(subject));
