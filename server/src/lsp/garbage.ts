import { runInNewContext } from "node:vm";

let context: { gc?: NodeJS.GCFunction } | undefined;

/** Takes about a millisecond. It needs the launcher's `--expose-gc`, which reaches only contexts made later. */
export function collectYoungGarbage(): void {
  context ??= runInNewContext("globalThis") as { gc?: NodeJS.GCFunction };
  // What lives through the first time is moved out of the way by the second.
  for (let time = 0; time < 2; time++) context.gc?.({ type: "minor" });
}
