import { findingsOf } from '../../support';

export const FILE = 'calls.req';

/** `req VERB URL`, and then the rest. */
export const command = (rest: string, verb = 'read') => `req ${verb} https://a.org ${rest}`;

/** What a text draws under classic, current and auto, as `error UNKNOWN_VERB`, without hints. */
export const verdicts = (text: string) =>
  (['classic', 'current', 'auto'] as const).map((dialect) =>
    findingsOf(FILE, text, { dialect })
      .filter((finding) => !finding.startsWith('hint'))
      .join(', ')
      .replaceAll('REQ_', ''),
  );

export const everywhere = (finding: string) => [finding, finding, finding];
