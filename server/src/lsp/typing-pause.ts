import type { EventEmitter } from "node:events";
import { fillsCatalog } from "../catalog/index.js";
import type { SessionEvents } from "./session.js";

/** The time is in milliseconds. */
const TYPING_PAUSE = 200;

/** Returns a function that waits until nobody has typed for a moment. Later stages of slow work then start at once. */
export function pauseInTyping(events: EventEmitter<SessionEvents>): (query: unknown) => Promise<void> {
  let endsAt = 0;
  events.on("edited", () => (endsAt = performance.now() + TYPING_PAUSE));
  return async (query) => {
    // Suggestions are asked for only on a key, so what they need must arrive before the typing ends.
    if (fillsCatalog(query)) return sleep(Math.max(0, endsAt - performance.now()));
    // Work that has not begun has read nothing, so an edit does not cancel it, and must put it off instead.
    do await sleep(Math.max(0, endsAt - performance.now()));
    while (performance.now() < endsAt);
  };
}

function sleep(time: number): Promise<void> {
  return new Promise((resume) => setTimeout(resume, time).unref());
}
