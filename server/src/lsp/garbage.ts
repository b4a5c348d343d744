import { runInNewContext } from "node:vm";

let context: { gc?: NodeJS.GCFunction } | undefined;

/** Takes about half a millisecond. It needs the launcher's `--expose-gc`, which reaches only contexts made later. */
export function collectYoungGarbage(): void {
  context ??= runInNewContext("globalThis") as { gc?: NodeJS.GCFunction };
  context.gc?.({ type: "minor" });
}
