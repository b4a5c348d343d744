import { ExitStatus, UsageError } from "./command.js";
import { ignoreClosedPipes, warn } from "./terminal.js";

/** Runs a bundle's main function on the process's arguments. */
export function run(main: (words: readonly string[]) => Promise<ExitStatus>): void {
  ignoreClosedPipes();
  // Setting the status, rather than exiting, lets long output drain into a slow pipe.
  main(process.argv.slice(2)).then(
    (status) => (process.exitCode = status),
    (error: unknown) => {
      warn(error instanceof UsageError ? error.message : `internal error: ${String(error)}`);
      process.exitCode = ExitStatus.couldNotRun;
    },
  );
}
