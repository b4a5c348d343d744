// Results go to standard output; all else goes to standard error.

import { createColors } from "picocolors";

/** Matches what could move the cursor, start an escape sequence or reorder a line. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Prepares a user's text for one line of output, with control characters spelled out. */
export function escapeControls(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(UNSAFE, spellOut);
}

/** Returns JSON on one line that reads back exactly, yet cannot steer a terminal. */
export function escapedJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, spellOut);
}

/** Tells whether a person reads the results, so that frames and color are welcome. */
export function isForPeople(): boolean {
  const forced = process.env.FORCE_COLOR;
  return process.stdout.isTTY || (forced !== undefined && !["", "0", "false"].includes(forced));
}

export type Colors = ReturnType<typeof createColors>;

export function colors(): Colors {
  return createColors(isForPeople() && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}

/** Prints to standard output. A user's text must have gone through `escapeControls`. */
export function print(text: string): void {
  showProgress("");
  process.stdout.write(`${text}\n`);
}

export function warn(message: string): void {
  showProgress("");
  process.stderr.write(`podls: ${escapeControls(message)}\n`);
}

let shownProgress = "";

/** Shows one line that the next replaces, on a terminal only. Empty text clears it. */
export function showProgress(text: string): void {
  if (text === shownProgress || !process.stderr.isTTY || process.env.TERM === "dumb") return;
  shownProgress = text;
  process.stderr.write(`\r\x1b[K${escapeControls(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** Ignores a reader that has seen enough, like `head`. */
export function ignoreClosedPipes(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    warn(`cannot write the results: ${error.message}`);
    process.exit(2);
  });
  process.stderr.on("error", () => undefined);
}

function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
