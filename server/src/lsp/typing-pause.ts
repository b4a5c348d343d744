import type { EventEmitter } from "node:events";
import type { Delay } from "../base/query/store.js";
import { fillsCatalog } from "../catalog/index.js";
import type { SessionEvents } from "./session.js";

/** The times are in milliseconds. */
const TYPING_PAUSE = 200;
const TOLERATED_DELAY = 50;

/** Returns a function that waits until nobody has typed for a moment. Later stages of slow work then start at once. */
export function pauseInTyping(events: EventEmitter<SessionEvents>): Delay {
  const waiting = new Set<{ start(): void; isWanted(): boolean }>();
  let timer: NodeJS.Timeout | undefined;
  let endsAt = 0;

  function startPause(then: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(then, TYPING_PAUSE).unref();
    endsAt = performance.now() + TYPING_PAUSE;
  }

  function resume(): void {
    timer = undefined;
    for (const work of waiting) work.start();
    waiting.clear();
  }

  // If the key itself took that long to analyze, the next ones are still waiting to be read.
  const resumeUnlessLate = () =>
    performance.now() - endsAt > TOLERATED_DELAY ? startPause(resume) : resume();
  events.on("edited", () => {
    startPause(resumeUnlessLate);
    // Each key asks for other work, which would pile up for as long as the typing goes on.
    for (const work of waiting) if (!work.isWanted() && waiting.delete(work)) work.start();
  });

  return (query, isWanted) => {
    // Suggestions are asked for only on a key, so what they need must arrive before the typing ends.
    if (!timer || fillsCatalog(query)) return sleep(Math.max(0, endsAt - performance.now()));
    // Work that has not begun has read nothing, so an edit does not cancel it, and must put it off instead.
    return new Promise((start) => waiting.add({ start, isWanted }));
  };
}

function sleep(time: number): Promise<void> {
  return new Promise((wake) => setTimeout(wake, time).unref());
}
