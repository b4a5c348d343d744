// These are shorthands for what a member returns.

import type { PlainType, TypeRef } from "./types.js";

export const STRING = plain("String");
export const SYMBOL = plain("Symbol");
export const BOOLEAN = plain("Boolean");
export const PATHNAME = plain("Pathname");
export const STRINGS: TypeRef = { kind: "list", of: STRING };
export const SETTINGS: TypeRef = { kind: "map", meaning: "build-settings" };

export function plain(name: PlainType): TypeRef {
  return { kind: "plain", name };
}

export function objectType(name: string): TypeRef {
  return { kind: "object", name };
}

export function listOfObjects(name: string): TypeRef {
  return { kind: "list", of: objectType(name) };
}

export function mapOf(of?: TypeRef): TypeRef {
  return { kind: "map", ...(of && { of }) };
}
