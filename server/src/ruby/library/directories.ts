import { resolve, spelledAsOnDisk } from "../../base/paths.js";
import { hasWildcard, matchesWildcard } from "../../base/text/wildcard.js";
import type { Invocation } from "../evaluator/invocation.js";
import { flattened } from "../values/deep.js";
import { symbolEntry } from "../values/hash.js";
import { toText } from "../values/text.js";
import { boolean, integer, NIL, string, type Value } from "../values/value.js";
import { each } from "./enumerable.js";
import { missingFile, probe, probeWithRemovedMethod, statusOf } from "./files.js";
import { functions } from "./methods.js";
import { changeEach, makeDirectory, makeTemporaryDirectory, remove } from "./writes.js";

export const DIR = functions({
  "pwd getwd": ({ run }) => string(run.workingDirectory),
  home: ({ run }) => string(run.project.machine.home),
  "exist?": (call) => probe(call, call.path(0), "directory"),
  "exists?": (call) => probeWithRemovedMethod("Dir", call),
  "empty?": (call) =>
    statusOf(call, call.path(0)) === "directory"
      ? boolean(namesIn(call, call.path(0)).length === 0)
      : call.misuse(),
  "entries foreach children each_child": (call) => {
    if (!statusOf(call, call.path(0))) return call.misuse(missingFile(call, call.path(0)));
    const dots = call.name.includes("child") ? [] : [".", ".."];
    return each(NIL, [...dots, ...namesIn(call, call.path(0))].map(string), call);
  },
  "glob []": (call) => {
    const last = call.args.at(-1);
    const base = last?.kind === "hash" ? symbolEntry(last, "base")?.value : undefined;
    const patterns = (base ? call.args.slice(0, -1) : call.args).flatMap((arg) => flattened(call.whole(arg)));
    if (patterns.some((pattern) => pattern.kind !== "string" && pattern.kind !== "object"))
      return call.misuse();
    const directory = resolve(call.run.workingDirectory, base ? toText(base) : ".");
    const found = each(
      NIL,
      patterns.flatMap((pattern) => glob(toText(pattern), directory, call)).map(string),
      call,
    );
    // An empty answer is one more way of probing for a file.
    return found.kind === "array" && found.items.length === 0 ? call.run.absent(found) : found;
  },
  chdir: (call): Value => {
    const { run } = call;
    const before = run.workingDirectory;
    if (!call.block && run.reach !== "taken") return call.misuse();
    run.workingDirectory = call.path(0);
    if (!call.block) return integer(0);
    try {
      return call.yield(call.arg(0));
    } finally {
      run.workingDirectory = before;
    }
  },
  mkdir: (call) => changeEach(call, makeDirectory),
  mktmpdir: (call) => (call.args.length > 1 ? call.misuse() : makeTemporaryDirectory(call)),
  rmdir: (call) => changeEach(call, remove),
});

/** `Dir.glob`: the matching paths, spelled as the pattern spells them. */
export function glob(pattern: string, directory: string, call: Invocation): string[] {
  const found: string[] = [];
  const visit = (prefix: string, [segment, ...rest]: readonly string[]): void => {
    const here = resolve(directory, prefix);
    if (segment === undefined || segment === "") {
      if (prefix !== "" && statusOf(call, here) === "directory" && rest.length === 0) found.push(prefix);
      else if (rest.length > 0) visit(`${prefix}/`, rest);
    } else if (!hasWildcard(segment)) {
      if (rest.length > 0) visit(`${prefix}${segment}/`, rest);
      else if (statusOf(call, resolve(here, segment))) found.push(prefix + segment);
    } else if (statusOf(call, here) === "directory") {
      const isRecursive = segment === "**" && rest.length > 0;
      if (isRecursive) visit(prefix, rest);
      for (const { name, kind, isLink } of call.run.project.list(here)) {
        call.run.budget.spend(1);
        if (!matchesWildcard(segment, name) || (rest.length > 0 && kind !== "directory")) continue;
        if (rest.length === 0) found.push(prefix + name);
        else if (!isRecursive || !isLink) visit(`${prefix}${name}/`, isRecursive ? [segment, ...rest] : rest);
      }
    }
  };
  return alternativesOf(pattern, call).flatMap((alternative) => {
    const segments = alternative.split("/");
    visit("", segments.length > MAX_SEGMENTS ? call.misuse() : segments);
    return [...new Set(found.splice(0))].sort(byComponents);
  });
}

const MAX_SEGMENTS = 100;

export function namesIn(call: Invocation, path: string): string[] {
  const { project } = call.run;
  const entries = statusOf(call, path) ? project.list(spelledAsOnDisk(project, path)) : [];
  call.run.budget.spend(entries.length);
  return entries.map(({ name }) => name);
}

/** Expands `{a,b}`, innermost first. */
function alternativesOf(pattern: string, call: Invocation): string[] {
  const done: string[] = [];
  const pending = [pattern];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    call.run.budget.spend(next.length);
    const group = /\{([^{}]*)\}/.exec(next);
    if (!group) done.push(next);
    const [before, after] = group
      ? [next.slice(0, group.index), next.slice(group.index + group[0].length)]
      : [];
    for (const choice of group?.[1]?.split(",").reverse() ?? []) pending.push(`${before}${choice}${after}`);
  }
  return [...new Set(done)];
}

function byComponents(a: string, b: string): number {
  const [left, right] = [a.replaceAll("/", "\0"), b.replaceAll("/", "\0")];
  return Number(left > right) - Number(left < right);
}
