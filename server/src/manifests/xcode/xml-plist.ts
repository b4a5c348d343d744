import { asText, type Field, MAX_DEPTH, type Plist, PlistError } from "./plist.js";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Reads the XML form, in which some tools save a project. Throws a PlistError. */
export function parseXmlPlist(source: string): Plist {
  const tags = /<(\/?)([a-z]+)(?: [^<>/]*)?(\/?)>|<!--/g;
  let offset = 0;
  if (nextTag().name !== "plist") throw new PlistError("<plist> was expected", offset);
  return element(nextTag(), 0);

  function element({ name, isClosing, isEmpty }: ReturnType<typeof nextTag>, depth: number): Plist {
    if (isClosing) throw new PlistError(`</${name}> closes nothing`, offset);
    if (depth > MAX_DEPTH) throw new PlistError("it is nested too deeply", offset);
    const start = offset;
    const children: Plist[] = [];
    let end = start;
    if (!isEmpty) {
      let tag = nextTag();
      for (; !tag.isClosing; tag = nextTag()) children.push(element(tag, depth + 1));
      if (tag.name !== name) throw new PlistError(`</${name}> was expected`, tag.start);
      end = tag.start;
    }
    if (name === "array") return children;
    return name === "dict" ? fieldsOf(children) : { text: decoded(source.slice(start, end)), start, end };
  }

  function fieldsOf(children: readonly Plist[]): Map<string, Field> {
    const fields = new Map<string, Field>();
    for (let index = 0; index < children.length; index += 2) {
      const [key, value] = [asText(children[index]), children[index + 1]];
      if (!key || !value) throw new PlistError("a <dict> must pair each key with a value", offset);
      fields.set(key.text, { key, value });
    }
    return fields;
  }

  function nextTag(): { name: string; isClosing: boolean; isEmpty: boolean; start: number } {
    for (let match = tags.exec(source); match; match = tags.exec(source)) {
      const [, closing, name, empty] = match;
      offset = tags.lastIndex;
      if (name) return { name, isClosing: closing === "/", isEmpty: empty === "/", start: match.index };
      tags.lastIndex = source.indexOf("-->", offset) + 1 || source.length;
    }
    throw new PlistError("it ends too early", source.length);
  }
}

function decoded(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7}|x[0-9a-fA-F]{1,6})|(amp|lt|gt|quot|apos));/g,
    (_, code?: string, name = "") =>
      code ? String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)) : (ENTITIES[name] ?? ""),
  );
}
