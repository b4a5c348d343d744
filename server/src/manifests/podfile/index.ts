import { dirname } from "pathe";
import { cached, type Project } from "../../base/query/project.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { RubyFile } from "../../ruby/syntax/tree.js";
import { CocoaPodsRuntime, type EvaluatedManifest } from "../runtime/runtime.js";
import { presumedTextOf } from "../presumed.js";
import { withoutRetaken } from "../statement.js";
import { PodfileObject } from "./dsl.js";
import type { Podfile } from "./model.js";

export type * from "./model.js";

/** Returns undefined if the file cannot be read. */
export const podfileAt = cached((project, path): Podfile | undefined => {
  const file = rubyFileAt(project, path);
  return file && evaluatePodfile(project, file);
});

export function evaluatePodfile(project: Project, file: RubyFile): Podfile {
  const host = new CocoaPodsRuntime(dirname(file.path));
  const dsl = new PodfileObject(host, file.path);
  return podfileFrom(dsl, host.evaluate(project, file, dsl));
}

export function podfileFrom(dsl: PodfileObject, base: EvaluatedManifest): Podfile {
  const statements = withoutRetaken(dsl.statements);
  const kept = statements.length < dsl.statements.length ? new Set(statements) : undefined;
  const pods = kept ? dsl.pods.filter(({ statement }) => kept.has(statement)) : dsl.pods;
  const directives = statements.filter(({ name }) => name !== "pod");
  return {
    kind: "podfile",
    ...base,
    root: dsl.root,
    targets: dsl.targets,
    statements,
    directives,
    pods,
    unlisted: dsl.unlisted,
    plugins: directives.filter(({ name }) => name === "plugin").map(({ args }) => presumedTextOf(args[0])),
  };
}
