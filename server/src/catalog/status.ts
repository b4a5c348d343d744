import type { Status } from "./model.js";

const BEST_FIRST: readonly Status["state"][] = ["ready", "offline", "fetching", "unreachable"];

/** The status that most needs the user's attention. The first wins a tie. */
export function worseStatus<T extends Status>(a: T, b: T): T {
  return BEST_FIRST.indexOf(b.state) > BEST_FIRST.indexOf(a.state) ? b : a;
}
