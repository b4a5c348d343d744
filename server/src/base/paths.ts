import { dirname } from "pathe";

/** `directory`, then each directory above it. */
export function* ancestors(directory: string): Generator<string> {
  for (let current = directory; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current || /^[A-Za-z]:\/?$/.test(current)) return;
  }
}

export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(directory.endsWith("/") ? directory : `${directory}/`);
}
