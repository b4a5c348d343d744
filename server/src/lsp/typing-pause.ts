import type { EventEmitter } from "node:events";
import { fillsCatalog } from "../catalog/index.js";
import type { SessionEvents } from "./session.js";

/** The times are in milliseconds. */
const TYPING_PAUSE = 200;
const TOLERATED_DELAY = 50;

/** Returns a function that waits until nobody has typed for a moment. Later stages of slow work then start at once. */
export function pauseInTyping(events: EventEmitter<SessionEvents>): (query: unknown) => Promise<void> {
  const waiting: (() => void)[] = [];
  let timer: NodeJS.Timeout | undefined;
  let endsAt = 0;

  function startPause(then: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(then, TYPING_PAUSE).unref();
    endsAt = performance.now() + TYPING_PAUSE;
  }

  function resume(): void {
    timer = undefined;
    for (const start of waiting.splice(0)) start();
  }

  // If the key itself took that long to analyze, the next ones are still waiting to be read.
  const resumeUnlessLate = () =>
    performance.now() - endsAt > TOLERATED_DELAY ? startPause(resume) : resume();
  events.on("edited", () => startPause(resumeUnlessLate));

  return (query) => {
    // Suggestions are asked for only on a key, so what they need must arrive before the typing ends.
    if (!timer || fillsCatalog(query)) return sleep(Math.max(0, endsAt - performance.now()));
    // Work that has not begun has read nothing, so an edit does not cancel it, and must put it off instead.
    return new Promise((start) => waiting.push(start));
  };
}

function sleep(time: number): Promise<void> {
  return new Promise((wake) => setTimeout(wake, time).unref());
}
