import { OutOfTime } from "../base/query/backstop.js";
import { ExitStatus, UsageError } from "./command.js";
import { ignoreClosedPipes, warn } from "./terminal.js";

/** Runs a bundle's main function on the process's arguments. */
export function run(main: (words: readonly string[]) => Promise<ExitStatus>): void {
  ignoreClosedPipes();
  // Setting the status, rather than exiting, lets long output drain into a slow pipe.
  // One that was set on the way, by a failure, stands.
  main(process.argv.slice(2)).then(
    (status) => (process.exitCode ??= status),
    (error: unknown) => {
      warn(describe(error));
      process.exitCode = ExitStatus.couldNotRun;
    },
  );
}

function describe(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  return error instanceof OutOfTime ? `gave up: ${error.message}` : `internal error: ${String(error)}`;
}
