// The Podfile and its scripts are evaluated in one piece. Parsing their files first, with pauses, keeps that piece short.

import { dirname } from "pathe";
import { resolve } from "../base/paths.js";
import type { Machine, Project } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { rubyFileAt } from "../ruby/syntax/query.js";
import type { RubyFile } from "../ruby/syntax/tree.js";

/** The time is in milliseconds. */
const SLICE = 5;

/** Gives a function to await between pieces of work. It lets other work run every few milliseconds. */
export function pacer(machine: Machine, signal: AbortSignal): () => Promise<void> {
  let started = machine.now();
  return async () => {
    if (machine.now() - started < SLICE) return;
    await machine.pause();
    signal.throwIfAborted();
    started = machine.now();
  };
}

export async function readAhead(project: Project, podfile: string, pace: () => Promise<void>): Promise<void> {
  const confined = confinedTo(project, dirname(podfile));
  const paths = new Set(podfileAt(project, podfile)?.scripts.flatMap(({ installedAt }) => installedAt ?? []));
  for (const path of paths) {
    await pace();
    const file = rubyFileAt(confined, path);
    for (const required of file ? requiredBy(file) : []) paths.add(required);
  }
}

function requiredBy({ path, body }: RubyFile): string[] {
  return body.flatMap((node) => {
    const argument = node.kind === "call" && node.name === "require_relative" ? node.args[0] : undefined;
    const [part, ...more] = argument?.kind === "string" ? argument.parts : [];
    return part && "text" in part && more.length === 0
      ? resolve(dirname(path), part.text.replace(/(\.rb)?$/, ".rb"))
      : [];
  });
}
