/**
 * Matches one path component as Ruby's `File.fnmatch` does: `*`, `?`, `[a-z]` and `\`, none of which
 * matches a leading dot. It takes no regular expression, whose time a pattern could make exponential.
 */
export function matchesWildcard(pattern: string, name: string): boolean {
  if (name.startsWith(".") && !/^\\?\./.test(pattern)) return false;
  let star: { pattern: number; name: number } | undefined;
  let position = 0;
  for (let index = 0; index < name.length;) {
    if (pattern[position] === "*") {
      star = { pattern: ++position, name: index };
      continue;
    }
    const next = matchOne(pattern, position, name.charAt(index));
    if (next !== undefined) [position, index] = [next, index + 1];
    else if (star) [position, index] = [star.pattern, ++star.name];
    else return false;
  }
  return /^\**$/.test(pattern.slice(position));
}

/** Returns `matchesWildcard` for one pattern. Most patterns are a plain name or `*.ext`, and need no search. */
export function wildcardMatcher(pattern: string): (name: string) => boolean {
  const suffix = pattern.replace(/^\*+/, "");
  if (hasWildcard(suffix)) return (name) => matchesWildcard(pattern, name);
  if (suffix === pattern) return (name) => name === pattern;
  return (name) => name.endsWith(suffix) && !name.startsWith(".");
}

export function hasWildcard(pattern: string): boolean {
  return /[*?[\\]/.test(pattern);
}

/** Returns the next position in the pattern, if its element at `position` matches the character. */
function matchOne(pattern: string, position: number, character: string): number | undefined {
  const element = pattern[position];
  if (element === "?") return position + 1;
  if (element === "\\") return pattern[position + 1] === character ? position + 2 : undefined;
  if (element !== "[") return element === character ? position + 1 : undefined;

  const close = pattern.indexOf("]", position + 1);
  if (close < 0) return undefined;
  const set = pattern.slice(position + 1, close);
  const isNegated = /^[!^]/.test(set);
  const ranges = [...set.slice(Number(isNegated)).matchAll(/\\?(.)(?:-\\?(.))?/gs)];
  const isMember = ranges.some(([, low = "", high = low]) => low <= character && character <= high);
  return isMember === isNegated ? undefined : close + 1;
}
