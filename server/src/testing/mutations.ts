import fc from "fast-check";

const SYNTAX = [..."\n\r\t :-#\"'`\\/*(){}[]<>=;,&!|?%é😀", "  ", "- ", ": ", "\n  ", "/*", "//"];

/** Generates `text` with a few typos: pieces are deleted, repeated, or replaced with punctuation. */
export function mutationsOf(text: string): fc.Arbitrary<string> {
  const mistake = fc.record({
    at: fc.noBias(fc.nat(text.length)),
    removed: fc.oneof(fc.nat(2), fc.nat(60)),
    inserted: fc.oneof(fc.constantFrom("", ...SYNTAX), fc.constantFrom(...text.split(/(?<=\n)/))),
  });
  return fc
    .array(mistake, { minLength: 1, maxLength: 3 })
    .map((mistakes) =>
      mistakes.reduce(
        (now, { at, removed, inserted }) => now.slice(0, at) + inserted + now.slice(at + removed),
        text,
      ),
    );
}

/** Returns every span within `value` that is not inside `text`. */
export function straySpans(value: unknown, text: string): unknown[] {
  if (typeof value !== "object" || value === null) return [];
  const { start = 0, end = 0 } = value as { start?: number; end?: number };
  if (!(start >= 0 && start <= end && end <= text.length)) return [value];
  const children: unknown[] = value instanceof Map ? [...value.values()] : Object.values(value);
  return children.flatMap((child) => straySpans(child, text));
}
