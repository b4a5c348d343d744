import { join } from "pathe";
import { ancestors } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import type { Command, CommandResult } from "../../ruby/library/commands.js";

const RESOLVE_COMMAND =
  /^node\s+(?:-p|--print)\s+["']?require\.resolve\(\s*["']([^"']+\.(?:rb|json|js|podspec))["'][^()]*\)["']?(?:\s+(\/.*))?\s*$/s;

/** Returns the nearest `node_modules/<request>` from a directory upwards, with links resolved. */
export function resolveNodePath(project: Project, directory: string, request: string): string | undefined {
  for (const ancestor of ancestors(directory)) {
    const path = join(ancestor, "node_modules", request);
    if (project.status(path)) return project.realPath(path);
  }
  return undefined;
}

/** Returns what `node --print "require.resolve('…')"` prints, which is how React Native and Expo find their scripts. */
export function nodeOutput(
  { words, workingDirectory }: Command,
  { run, at }: Invocation,
): CommandResult | undefined {
  const [, request, from = workingDirectory] = RESOLVE_COMMAND.exec(words.join(" ")) ?? [];
  if (!request || request.startsWith(".")) return undefined;
  const path = resolveNodePath(run.project, from, request);
  if (path) return { output: `${path}\n`, succeeded: true };
  // Going on with where it would be lets the script be recognized before `npm install`.
  run.gap(at, `${request} is not in any node_modules folder`);
  return { output: `${join(from, "../node_modules", request)}\n`, isAssumed: true };
}
