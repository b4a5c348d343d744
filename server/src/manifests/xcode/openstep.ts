import { type Dictionary, type Field, MAX_DEPTH, type Plist, PlistError, type Text } from "./plist.js";

const SPACE = /\s*/y;
const BARE_WORD = /[^\s"'{}()<>=;,]+/y;
const ESCAPE = /\\(?:U([0-9a-fA-F]{4})|([0-7]{3})|(.))/gs;
const CONTROL_CHARACTERS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** Reads the old-style property list that Xcode writes. Throws a PlistError. */
export function parseOpenStep(source: string): Plist {
  let offset = 0;
  const root = value(0);
  if (next() !== undefined) throw expected("the end of the file");
  return root;

  function value(depth: number): Plist {
    if (depth > MAX_DEPTH) throw new PlistError("it is nested too deeply", offset);
    if (take("{")) return dictionary(depth + 1);
    return take("(") ? array(depth + 1) : text();
  }

  function dictionary(depth: number): Dictionary {
    const fields = new Map<string, Field>();
    while (!take("}")) {
      const key = text();
      if (!take("=")) throw expected("an equals sign");
      fields.set(key.text, { key, value: value(depth) });
      if (!take(";") && next() !== "}") throw expected("a semicolon");
    }
    return fields;
  }

  function array(depth: number): Plist[] {
    const items: Plist[] = [];
    while (!take(")")) {
      items.push(value(depth));
      if (!take(",") && next() !== ")") throw expected("a comma");
    }
    return items;
  }

  function text(): Text {
    const first = next();
    if (first === '"' || first === "'") return delimited(first);
    if (first === "<") return delimited(">");
    const start = (BARE_WORD.lastIndex = offset);
    if (!BARE_WORD.test(source)) throw expected("a name or a value");
    offset = BARE_WORD.lastIndex;
    return { text: source.slice(start, offset), start, end: offset };
  }

  function delimited(closer: string): Text {
    const start = offset + 1;
    let end = start;
    while (end < source.length && source[end] !== closer) end += source[end] === "\\" ? 2 : 1;
    if (end >= source.length) throw new PlistError("a string is never closed", offset);
    offset = end + 1;
    return { text: source.slice(start, end).replace(ESCAPE, unescaped), start, end };
  }

  function take(character: string): boolean {
    if (next() !== character) return false;
    offset++;
    return true;
  }

  /** Moves past space and comments. */
  function next(): string | undefined {
    for (;;) {
      SPACE.lastIndex = offset;
      SPACE.test(source);
      offset = SPACE.lastIndex;
      if (source[offset] !== "/") return source[offset];
      const closer = source[offset + 1] === "*" ? "*/" : source[offset + 1] === "/" ? "\n" : undefined;
      if (!closer) return "/";
      const end = source.indexOf(closer, offset + 2);
      offset = end < 0 ? source.length : end + closer.length;
    }
  }

  function expected(what: string): PlistError {
    return new PlistError(`${what} was expected`, offset);
  }
}

function unescaped(_: string, hex: string | undefined, octal: string | undefined, other = ""): string {
  if (hex) return String.fromCharCode(parseInt(hex, 16));
  return octal ? String.fromCharCode(parseInt(octal, 8)) : (CONTROL_CHARACTERS[other] ?? other);
}
