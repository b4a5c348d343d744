import type { Span } from "../../base/text/span.js";

export type Plist = Text | readonly Plist[] | Dictionary;

/** The span leaves out any quotes. */
export interface Text extends Span {
  readonly text: string;
}

export type Dictionary = ReadonlyMap<string, Field>;

export interface Field {
  readonly key: Text;
  readonly value: Plist;
}

export class PlistError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Xcode nests half a dozen levels. The limit keeps the readers' recursion within the stack. */
export const MAX_DEPTH = 100;

export function asText(plist: Plist | undefined): Text | undefined {
  return plist && "text" in plist ? plist : undefined;
}

export function asTexts(plist: Plist | undefined): Text[] {
  return Array.isArray(plist) ? plist.flatMap((item: Plist) => asText(item) ?? []) : [];
}

export function asDictionary(plist: Plist | undefined): Dictionary | undefined {
  return plist instanceof Map ? plist : undefined;
}
