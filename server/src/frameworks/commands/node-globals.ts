// What a script finds around it in Node, as far as Podfiles and configuration files use it.

import { basename, dirname, isAbsolute, join } from "pathe";
import { resolve } from "../../base/paths.js";
import { isFile, type Project } from "../../base/query/project.js";
import { resolveNodePath } from "../../manifests/runtime/node.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { jsonAt } from "../packages.js";
import { HAS_MORE, type Properties, propertyOf, ScriptError, UNKNOWN } from "./javascript-values.js";
import { SEMVER } from "./node-semver.js";

export interface NodeProcess {
  readonly project: Project;
  readonly workingDirectory: string;
  /** A variable whose value is unknown is null. */
  readonly env: Readonly<Record<string, string | null>>;
}

export const NODE_BINARY = "/usr/local/bin/node";

/** `directory` is where the script lies, and `args` are the words after it. */
export function nodeGlobals(node: NodeProcess, directory: string, args: readonly string[] = []): Properties {
  const env = Object.entries(node.env).map(([name, value]) => [name, value ?? UNKNOWN]);
  const require = Object.assign((request: unknown) => load(node, directory, request), {
    resolve: (request: unknown, options: unknown) =>
      resolveFrom(node, propertyOf(options, "paths") ?? [directory], request),
  });
  return {
    require,
    __dirname: directory,
    path: pathModule(node),
    process: {
      [HAS_MORE]: true,
      argv: [NODE_BINARY, ...args],
      execPath: NODE_BINARY,
      platform: "darwin",
      env: Object.fromEntries(env),
      cwd: () => node.workingDirectory,
    },
  };
}

function load(node: NodeProcess, directory: string, request: unknown): unknown {
  if (request === "path" || request === "node:path") return pathModule(node);
  const semver = typeof request === "string" && /^semver(?:\/(?:functions|ranges)\/(\w+))?$/.exec(request);
  if (semver) {
    resolveFrom(node, [directory], request);
    return semver[1] ? propertyOf(SEMVER, semver[1]) : SEMVER;
  }
  if (typeof request !== "string" || !/(\.json|\/package)$/.test(request)) return UNKNOWN;
  const path = resolveFrom(node, [directory], request);
  return (typeof path === "string" ? jsonAt(node.project, path) : undefined) ?? UNKNOWN;
}

function resolveFrom({ project, workingDirectory }: NodeProcess, starts: unknown, request: unknown): unknown {
  if (typeof request !== "string" || !areTexts(starts)) return UNKNOWN;
  for (const start of starts) {
    const file = resolveModule(project, resolve(workingDirectory, start), request);
    if (file) return project.realPath(file);
  }
  throw new ScriptError(`Cannot find module '${request}'`);
}

function resolveModule(project: Project, directory: string, request: string): string | undefined {
  const isPath = request.startsWith(".") || isAbsolute(request);
  for (const name of [request, `${request}.js`, `${request}.json`]) {
    const path = isPath ? resolve(directory, name) : resolveNodePath(project, directory, name);
    if (path === undefined || !project.status(path)) continue;
    if (isFile(project, path)) return path;
    return join(path, asText(entryOf(jsonAt(project, join(path, "package.json")), "main")) ?? "index.js");
  }
  return undefined;
}

function pathModule({ workingDirectory }: NodeProcess): Properties {
  const onTexts =
    (compute: (texts: string[]) => string) =>
    (...args: unknown[]) =>
      areTexts(args) ? compute(args) : UNKNOWN;
  return {
    [HAS_MORE]: true,
    join: onTexts((parts) => join(...parts)),
    resolve: onTexts((parts) => resolve(workingDirectory, ...parts)),
    dirname: onTexts(([path = ""]) => dirname(path)),
    basename: onTexts(([path = "", extension]) => basename(path, extension)),
  };
}

export function areTexts(values: unknown): values is string[] {
  return Array.isArray(values) && values.every((value) => typeof value === "string");
}
