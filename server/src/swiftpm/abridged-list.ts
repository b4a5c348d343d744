import { listOf } from "../base/text/words.js";

/** Names a few items and counts the rest: "a, b, c and 4 more". */
export function abridgedList(items: readonly string[]): string {
  return listOf(items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items);
}
