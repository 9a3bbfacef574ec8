const PAUSE_MILLISECONDS = 100;

/** Runs the action once a burst of calls has ended. */
export function debounce(action: () => unknown): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, PAUSE_MILLISECONDS);
  };
}
