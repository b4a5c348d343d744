import { distance } from "fastest-levenshtein";

/** Returns the candidate that `word` is most likely a misspelling of, if any is close enough to suggest. */
export function closestWord(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const offered = candidate.toLowerCase();
    const edits = distance(wanted, offered);
    // Two swapped letters are two edits but one typo.
    const mistakes = edits === 2 && sortedLetters(wanted) === sortedLetters(offered) ? 1 : edits;
    if (mistakes < bestDistance) [best, bestDistance] = [candidate, mistakes];
  }
  return best;
}

/** Joins words as in "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** The distinct names as "a, b, c and 4 more". */
export function someOf(names: readonly string[], most = 3): string {
  const all = [...new Set(names)];
  const rest = all.length - most;
  return listOf(rest > 1 ? [...all.slice(0, most), `${rest} more`] : all);
}

/** Writes a count with its noun, as in "1 pod", "2 pods". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

function sortedLetters(word: string): string {
  return [...word].sort().join("");
}

/** Returns a user's text on one line, cut to fit into a message. */
export function abridged(text: string, limit = 80): string {
  const line = text
    .slice(0, limit * 4)
    .trim()
    .replace(/\s*\n\s*/g, " ");
  return line.length > limit || text.length > limit * 4 ? `${line.slice(0, limit - 1)}…` : line;
}

/** Returns the suggestion as a sentence with a space before it, or nothing if there is none. */
export function didYouMean(meant: string | undefined): string {
  return meant ? ` Did you mean ${meant}?` : "";
}
