import { failedDownloads, indexFreshness } from "../catalog/index.js";
import type { Session } from "./session.js";

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];

/** Starts the periodic maintenance of a server that runs for days. */
export function startTimers({ store, events }: Session): void {
  // Work that an edit has restarted needs a moment to claim the downloads that were under way.
  const cancellation = setTimeout(() => store.cancelAbandoned(), SECOND).unref();
  for (const event of ["edited", "closed", "stale"] as const) events.on(event, () => cancellation.refresh());

  for (const [query, interval] of [
    [failedDownloads, MINUTE],
    [indexFreshness, HOUR],
  ] as const) {
    setInterval(() => {
      store.forget(query);
      events.emit("stale");
    }, interval).unref();
  }
}
