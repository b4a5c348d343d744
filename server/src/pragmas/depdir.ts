import { basename, dirname, join } from "pathe";
import type { Script, Word } from "./script.js";
import { DEPDIR_VARIABLES, OLD_SCRIPT_DIR } from "./vocabulary.js";
import type { Scalar } from "./yaml-scalar.js";

const VARIABLE = new RegExp(`\\{\\w+(?:\\[\\w*\\])?\\}|${OLD_SCRIPT_DIR}`, "g");

/** Returns all that is shaped like a variable, known to Pogo or not. */
export function variablesIn(script: Script, path: Scalar): Word[] {
  return [...script.text.slice(path.start, path.end).matchAll(VARIABLE)].map(({ 0: text, index }) => ({
    text,
    start: path.start + index,
    end: path.start + index + text.length,
  }));
}

export function describeVariable(written: string): ReturnType<typeof DEPDIR_VARIABLES.get> {
  return DEPDIR_VARIABLES.get(written.replace(/^\{ENV\[\w+\]\}$/, "{ENV[NAME]}"));
}

/** Pogo replaces a name in capitals that it does not know by nothing, and leaves others as they are. */
export function vanishes(written: string): boolean {
  return /^\{[A-Z_]+\}$/.test(written) && !describeVariable(written);
}

/** Returns the folder that `path` stands for, with ‹placeholders› for what depends on the run. */
export function expandDepdir(path: string, scriptPath: string): string {
  const folder = dirname(scriptPath);
  const known = new Map([
    ["{SCRIPT_DIR}", folder],
    ["{SCRIPTDIR}", folder],
    ["{SCRIPT_NAME}", basename(scriptPath).replace(/\.php$/, "")],
    [OLD_SCRIPT_DIR, "."],
  ]);
  const expanded = path.replace(VARIABLE, (written) => {
    if (vanishes(written)) return "";
    return known.get(written) ?? (describeVariable(written) ? `‹${written.slice(1, -1)}›` : written);
  });
  // Pogo decides whether the path is relative before it fills anything in.
  return join(/^(?:[/\\]|[a-z]:[/\\])/i.test(path) ? "" : folder, expanded);
}
