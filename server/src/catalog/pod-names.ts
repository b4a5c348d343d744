import { memoize, memoizeLast } from "../base/memo.js";

/** Searching a list of this many characters is slow enough for the answers to be kept. */
const LONG_LIST = 100_000;

/** This holds the names of several repos. They stay in their indexes' text rather than become 100,000 strings. */
export class PodNames implements Iterable<string> {
  constructor(
    /** Each list has a line end on both sides of every name. */
    private readonly lists: readonly string[],
    /** Every source in use gave all of its names. */
    readonly complete: boolean,
  ) {}

  /**
   * Returns the names that have the characters of `typed` in that order, in any case: first itself, then those that
   * begin with it, those that contain it, and the rest. A `limit` spares most of the search.
   */
  matching(typed: string, limit = Infinity): string[] {
    const letters = typed
      .replace(/[\r\n]/g, "")
      .split("")
      .map((letter) => letter.replace(/[\\^$.*+?()[\]{}|]/, "\\$&"));
    const word = letters.join("");
    // Each gap stops at the letter that ends it, so a failed match is given up at once.
    const scattered = letters
      .map((letter, index) => (index > 0 ? `[^\\n${letter}]*${letter}` : letter))
      .join("");
    const found = new Set<string>();
    for (const source of word ? [`\\n${word}(?=\\n)`, `\\n${word}`, word, scattered] : ["."]) {
      const pattern = new RegExp(source, "gi");
      for (const list of this.lists) {
        pattern.lastIndex = 0;
        while (found.size < limit && pattern.test(list)) {
          const start = list.lastIndexOf("\n", pattern.lastIndex - 1) + 1;
          pattern.lastIndex = list.indexOf("\n", pattern.lastIndex);
          found.add(list.slice(start, pattern.lastIndex));
        }
      }
    }
    return [...found];
  }

  has(name: string): boolean {
    return this.lists.some((list) => hasName(list, name));
  }

  /** A name that several repos have comes once for each. */
  [Symbol.iterator](): Iterator<string> {
    return this.lists.flatMap((list) => list.split("\n").filter(Boolean)).values();
  }
}

/** Tells whether a list, which has a line end on both sides of every name, has this one. */
export function hasName(list: string, name: string): boolean {
  const line = `\n${name}\n`;
  return list.length < LONG_LIST ? list.includes(line) : searcherFor(list)(line);
}

const searcherFor = memoizeLast((list) => memoize((line) => list.includes(line)));
