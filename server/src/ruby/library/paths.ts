// This is Ruby's path arithmetic, which unlike Node's leaves `.` and `..` alone unless asked.

import { resolve } from "../../base/paths.js";
import type { Invocation } from "../evaluator/invocation.js";

/** Implements `File.join`. */
export function joinPaths(parts: readonly string[]): string {
  return parts.reduce((joined, part) =>
    part.startsWith("/")
      ? withoutFinalSlashes(joined) + part
      : joined + (joined.endsWith("/") ? "" : "/") + part,
  );
}

/** Implements `File.expand_path`. */
export function expandPath(path: string, base: string, { run }: Invocation): string {
  const expandHome = (text: string): string => text.replace(/^~(?=\/|$)/, () => run.project.machine.home);
  return resolve(run.workingDirectory, expandHome(base), expandHome(path));
}

export function directoryName(path: string): string {
  const trimmed = withoutFinalSlashes(path);
  const slash = trimmed.lastIndexOf("/");
  if (slash < 0) return path.startsWith("/") ? "/" : ".";
  return withoutFinalSlashes(trimmed.slice(0, slash)) || "/";
}

export function baseName(path: string, suffix = ""): string {
  const trimmed = withoutFinalSlashes(path);
  const name = trimmed.slice(trimmed.lastIndexOf("/") + 1) || path.slice(0, 1);
  const ending = suffix === ".*" ? extensionOf(name) : suffix;
  return ending !== name && name.endsWith(ending) ? name.slice(0, name.length - ending.length) : name;
}

export function extensionOf(path: string): string {
  const name = baseName(path).replace(/^\.+/, "");
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot) : "";
}

export function withoutFinalSlashes(path: string): string {
  let end = path.length;
  while (path[end - 1] === "/") end--;
  return path.slice(0, end);
}
