type FaultListener = (task: string, error: unknown) => void;

let listener: FaultListener = (_task, error) => {
  throw error;
};

/** Until a listener is set, faults are thrown, so that no test can miss one. Returns the last listener. */
export function onFault(report: FaultListener): FaultListener {
  const previous = listener;
  listener = report;
  return previous;
}

export const reportFault: FaultListener = (task, error) => listener(task, error);

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');

/** Runs `work` so that a bug in it costs its own result and nothing else. */
export function contain<Result>(task: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    // Input nested too deeply is the user's to know of: it is reported as a limit, further out.
    if (isStackOverflow(error)) throw error;
    reportFault(task, error);
    return undefined;
  }
}
