import type { Member, Parameter, TypeRef } from "../types.js";

export function member(
  name: string,
  returns: TypeRef | undefined,
  summary: string,
  more: Omit<Member, "name" | "returns" | "summary"> = {},
): Member {
  return { name, returns, summary, ...more };
}

export const CONFIGURATION: Parameter = {
  name: "configuration",
  summary: "The build configuration's name, such as `'Debug'`.",
  types: ["string"],
  meaning: "configuration",
};

export const SETTING: Parameter = {
  name: "key",
  summary: "The build setting's name.",
  types: ["string"],
  meaning: "build-settings",
};

export const POD: Parameter = { name: "name", summary: "The pod's name.", types: ["string"], meaning: "pod" };
