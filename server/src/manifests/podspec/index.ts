import { once } from "../../base/memo.js";
import { cached, type Project } from "../../base/query/project.js";
import type { Gap } from "../../ruby/evaluator/evaluation.js";
import { BuiltinModule, functions } from "../../ruby/library/methods.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { RubyFile } from "../../ruby/syntax/tree.js";
import { snapshot, unknownIn } from "../../ruby/values/deep.js";
import { hash } from "../../ruby/values/hash.js";
import { CocoaPodsRuntime } from "../runtime/runtime.js";
import { doubtAboutResolution } from "./inspection.js";
import { keepingDependencies } from "../specification/dependencies.js";
import { type Spec, specFromJson } from "../specification/spec.js";
import { withoutRetaken } from "../statement.js";
import { SpecObject, type SpecRecords } from "./dsl.js";
import { readJsonPodspec } from "./from-json.js";
import { attributeOf, withDescendants } from "./attributes.js";
import { specToJson } from "./json.js";
import type { Podspec, SpecDefinition } from "./model.js";

export type * from "./model.js";

export type PodspecParts = Omit<Podspec, "kind" | "json" | "spec" | "complete">;

/** Returns undefined if the file cannot be read. */
export const podspecAt = cached((project, path): Podspec | undefined => {
  if (path.endsWith(".json")) {
    const parts = readJsonPodspec(project, path);
    return parts && finish(parts);
  }
  const file = rubyFileAt(project, path);
  return file && evaluatePodspec(project, file);
});

export function evaluatePodspec(project: Project, file: RubyFile): Podspec {
  const host = new CocoaPodsRuntime();
  const records: SpecRecords = { specs: [], statements: [] };
  const specClass = new BuiltinModule(
    "Specification",
    functions({ new: (call) => SpecObject.create(records, call) }),
  );
  host.pod.constants.set("Spec", specClass).set("Specification", specClass);
  host.onHelper = ({ helper }, { args: [spec], run }) => {
    if (spec instanceof SpecObject && helper.effect && run.shapesModel)
      spec.definition.amendedBy ??= "framework";
  };

  const base = host.evaluate(project, file, host.pod);
  const { result } = base.evaluation;
  const root =
    result instanceof SpecObject
      ? result.definition
      : records.specs.findLast(({ parent, reach }) => !parent && reach === "taken");
  const endsInSpec = result.kind === "unknown" ? undefined : result instanceof SpecObject;
  return finish({
    ...base,
    root,
    endsInSpec,
    specs: records.specs,
    statements: withoutRetaken(records.statements),
  });
}

/** What is unknown in the spec is left out, so it asks for no more than the real one. */
export function resolvableSpec(root: SpecDefinition): { spec?: Spec; doubt?: string } {
  settle(root);
  const doubt = doubtAboutResolution(root);
  const spec = specFromJson(specToJson(root));
  if (!doubt || !spec) return { spec: spec?.version === undefined ? undefined : spec, doubt };
  const defaults = withDescendants(root).flatMap((each) => attributeOf(each, "default_subspecs") ?? []);
  const isUsable = spec.version !== undefined && !defaults.some(({ value }) => unknownIn(value));
  return { spec: isUsable ? keepingDependencies(spec, () => true) : undefined, doubt };
}

function finish(parts: PodspecParts): Podspec {
  const { root, path } = parts;
  const gaps = [...parts.gaps, ...(root ? settle(root) : [])];
  if (!parts.endsInSpec && gaps.length === 0) {
    gaps.push({ at: { path, start: 0, end: 0 }, reason: "the file does not evaluate to a spec" });
  }
  // The rules about the podspec itself seldom need these two.
  const json = once(() => (root ? specToJson(root) : {}));
  const spec = once(() => specFromJson(json()));
  return {
    kind: "podspec",
    ...parts,
    gaps,
    complete: gaps.length === 0,
    get json() {
      return json();
    },
    get spec() {
      return spec();
    },
  };
}

/** Makes the attributes safe to recurse over, and finds those that are unknown. */
function settle(spec: SpecDefinition): Gap[] {
  const copy = snapshot(spec.attributes);
  const missing = unknownIn(copy);
  if (copy.kind !== "hash") spec.amendedBy = "unknown";
  spec.attributes = copy.kind === "hash" ? copy : hash();
  const { at } = spec.declaration;
  const own = missing
    ? [{ at: missing.origin?.path === at.path ? missing.origin : at, reason: missing.reason }]
    : [];
  return [...own, ...spec.children.flatMap(settle)];
}
