import type { Machine } from "./project.js";

/** The time is in milliseconds. */
const SLICE = 5;

/** Gives a function to await between pieces of slow work. It lets other work run every few milliseconds. */
export function pacer(machine: Machine, signal: AbortSignal): () => Promise<void> {
  let started = machine.now();
  return async () => {
    if (machine.now() - started < SLICE) return;
    await machine.pause();
    signal.throwIfAborted();
    started = machine.now();
  };
}
