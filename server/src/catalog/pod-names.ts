/** The names of several repos. They stay in their indexes' text: 100,000 strings would take thrice the room. */
export class PodNames implements Iterable<string> {
  constructor(
    /** Each has a line end on both sides of every name. */
    private readonly lists: readonly string[],
    /** Every source in use gave all of its names. */
    readonly complete: boolean,
  ) {}

  has(name: string): boolean {
    return name !== "" && this.lists.some((list) => list.includes(`\n${name}\n`));
  }

  /** The names that have the characters of `typed` in that order, in any case. In the repos' order, each once. */
  matching(typed: string): string[] {
    const [first = ".", ...rest] = [...typed.replace(/[\r\n]/g, "")].map((character) =>
      character.replace(/[\\^$.*+?()[\]{}|]/, "\\$&"),
    );
    // Each gap stops at the character that ends it, so there is nothing to backtrack over.
    const pattern = new RegExp(`${first}${rest.map((next) => `[^\\n${next}]*${next}`).join("")}`, "giu");
    const found: string[] = [];
    for (const list of this.lists) {
      for (pattern.lastIndex = 0; pattern.test(list);) {
        const start = list.lastIndexOf("\n", pattern.lastIndex - 1) + 1;
        pattern.lastIndex = list.indexOf("\n", pattern.lastIndex);
        found.push(list.slice(start, pattern.lastIndex));
      }
    }
    return this.lists.length > 1 ? [...new Set(found)] : found;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.matching("").values();
  }
}
