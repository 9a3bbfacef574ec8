export const EXIT = { clean: 0, findings: 1, failure: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The command cannot run as given. The message is its one-line cause. */
export class UsageError extends Error {}
