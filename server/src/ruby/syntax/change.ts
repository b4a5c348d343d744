/** A change is one replaced stretch of text, in tree-sitter's words. */
export interface Change {
  readonly startIndex: number;
  readonly oldEndIndex: number;
  readonly newEndIndex: number;
}

/** Returns the smallest change that turns one text into the other. */
export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  const prefix = longest(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = (text: string, from: number, to: number) => text.slice(text.length - to, text.length - from);
  const suffix = longest(shorter - prefix, (from, to) => tail(before, from, to) === tail(after, from, to));
  return { startIndex: prefix, oldEndIndex: before.length - suffix, newEndIndex: after.length - suffix };
}

/** Searches by bisection, because comparing stretches of text is far quicker than comparing characters. */
function longest(most: number, agree: (from: number, to: number) => boolean): number {
  let low = 0;
  for (let high = most; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (agree(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
