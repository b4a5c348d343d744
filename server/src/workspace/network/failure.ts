/** A failure is a download that went wrong. The message is fit to show: it names a host, never a URL or a password. */
export class Failure extends Error {
  constructor(
    message: string,
    /** A `transient` failure is worth another attempt; after an `outage` other files would fail as well. */
    readonly extent: "file" | "transient" | "outage" = "file",
  ) {
    super(message);
  }
}

/** Node's own messages may quote a URL, so only the code is passed on. */
export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "unknown error";
}
