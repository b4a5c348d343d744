// A fault in podls itself must cost one answer, not all of them.

type FailureLog = (activity: string, error: unknown) => void;

// Until the CLI or the server installs a logger, failures are rethrown, so that no test can miss one.
let log: FailureLog = (_, error) => {
  throw error;
};

let lastLogged: unknown;

/** Installs the logger, and returns the one that it replaces. */
export function setFailureLog(next: FailureLog): FailureLog {
  const previous = log;
  log = next;
  return previous;
}

export function reportFailure(activity: string, error: unknown): void {
  // A query that failed throws the same error at each rule that reads it.
  if (error === lastLogged) return;
  log(activity, error);
  lastLogged = error;
}

/** Runs `work`, and returns undefined if it throws. `activity` names it in the log, as in "hover in /app/Podfile". */
export function attempt<T>(activity: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    reportFailure(activity, error);
    return undefined;
  }
}
