// What Quintet adds to the protocol. Editors may import this file: it has no code of the server's.
import type { Position, Range, TextDocumentIdentifier } from 'vscode-languageserver';

export const REQUESTS = {
  /** `AtPosition` gives `RegionToken[]`: the colours of a host file's regions. */
  regionTokens: 'quintet/regionTokens',
  /** `AtPosition` gives `DialectStatus` or null. */
  dialect: 'quintet/dialect',
  /** `AtPosition` gives `TrialOffer[]`, the nearest first. */
  trials: 'quintet/trials',
} as const;

export const COMMANDS = {
  /** Takes `RunTrialArgument` and gives `TrialAnswer`. */
  runTrial: 'quintet.runTrial',
  /** Takes `SetDialectArgument`, and edits or creates the nearest `quintet.json`. */
  setDialect: 'quintet.setDialect',
  /** Takes a `WorkspaceEdit`. It carries code actions to a client that knows only commands. */
  applyEdit: 'quintet.applyEdit',
} as const;

/** Takes `TryArgument`. A client that implements it says so with `experimental.quintetTry`. */
export const CLIENT_TRY_COMMAND = 'quintet.try';

export interface AtPosition {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
}

export interface RegionToken {
  readonly range: Range;
  /** One of the protocol's standard semantic token types. */
  readonly type: string;
}

export interface DialectStatus {
  readonly language: string;
  readonly title: string;
  readonly setting: 'auto' | 'classic' | 'current';
  readonly dialect: 'classic' | 'current' | 'unknown';
  /** Completes "because ...". */
  readonly reason: string;
}

export interface TrialOffer {
  readonly range: Range;
  readonly title: string;
  /** The question to ask, if the trial needs input. */
  readonly prompt?: string;
}

export interface TryArgument {
  readonly uri: string;
  readonly position: Position;
  readonly prompt?: string;
}

export interface RunTrialArgument {
  readonly uri: string;
  readonly position: Position;
  readonly input?: string;
  /** Also show the report as a message, for a client with no command of its own. */
  readonly show?: boolean;
}

export interface TrialAnswer {
  readonly succeeded: boolean;
  readonly report: string;
  readonly copy?: { readonly label: string; readonly text: string };
}

export interface SetDialectArgument {
  readonly uri: string;
  readonly language: string;
  readonly dialect: 'auto' | 'classic' | 'current';
}
