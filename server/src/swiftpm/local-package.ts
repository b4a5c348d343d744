import { join } from "pathe";
import type { Project } from "../base/query/project.js";
import { simplified } from "./packages.js";

/**
 * The library products of the Package.swift in a folder: the one that is named after the pod, or else all.
 * The manifest is a program, so only names that it writes as literals are found.
 */
export function localProducts(project: Project, folder: string, pod: string): string[] {
  const { text = "" } = project.read(join(folder, "Package.swift"));
  const code = text.replace(/^\s*\/\/.*/gm, "");
  const names = [...code.matchAll(/\.library\(\s*name:\s*"([^"\\]+)"/g)].map(([, name = ""]) => name);
  const own = names.find((name) => simplified(name) === simplified(pod));
  return own ? [own] : [...new Set(names)];
}
