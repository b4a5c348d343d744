// A helper's parameters differ between releases of its framework, so the installed script has the last word.

import { scriptFilesOf } from "../../frameworks/script-files.js";
import type { Def, Parameter } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { optionsParameter } from "../../schema/entries.js";
import type { Method, Option } from "../../schema/types.js";
import type { Place } from "./place.js";

/** A method's definition, with the text of the file that has it. */
export interface Source {
  readonly def: Def;
  readonly text: string;
}

export function installedHelper({ project, manifest }: Place, name: string): Source | undefined {
  if (manifest.kind !== "podfile") return undefined;
  for (const { body, text } of scriptFilesOf(project, manifest)) {
    if (!text.includes(name)) continue;
    // Expo defines its helpers in a class. A method with an owner, as `def self.name`, is another one.
    const def = walk(body).find(
      (node): node is Def => node.kind === "def" && node.name === name && !node.owner,
    );
    if (def) return { def, text };
  }
  return undefined;
}

/** Gives a helper the installed script's keywords, each described as the schema does if that knows it. */
export function withInstalledKeywords(helper: Method, { def, text }: Source): Method {
  const positional = helper.parameters.filter(({ keys }) => !keys);
  const known = helper.parameters.flatMap(({ keys }) => keys ?? []);
  const keywords = def.parameters.filter(({ role }) => role === "keyword");
  const takesAnyKey = def.parameters.some(({ role }) => role === "keyword-rest" || role === "rest");
  if (takesAnyKey || def.parameters.some(({ fallback }) => fallback?.kind === "hash")) return helper;
  const keys = keywords.map((keyword) => optionOf(keyword, text, known));
  return { ...helper, parameters: keys.length > 0 ? [...positional, optionsParameter(keys)] : positional };
}

function optionOf({ name, fallback }: Parameter, text: string, known: readonly Option[]): Option {
  const written = fallback && text.slice(fallback.start, fallback.end);
  const isFlag = written === "true" || written === "false";
  const described: Option = known.find((option) => option.name === name) ?? {
    name,
    summary: "An option of the installed script.",
    types: isFlag ? ["boolean"] : fallback?.kind === "string" ? ["string"] : [],
  };
  return { ...described, default: written, required: !fallback };
}
