// `Pod::BuildType`, and how `pre_install` uses it to change the way a pod is linked.

import type { Invocation } from "../ruby/evaluator/invocation.js";
import { BuiltinModule, functions } from "../ruby/library/methods.js";
import { symbolEntry } from "../ruby/values/hash.js";
import { type RubyModule, RubyObject } from "../ruby/values/object.js";
import { boolean, nameOf, unknown, type Value } from "../ruby/values/value.js";
import type { Installer } from "./objects/installer.js";
import { NOT_MODELED, stillIn } from "./objects/model-object.js";
import type { PodTarget } from "./objects/pod-target.js";
import { BUILD_TYPES, type BuildType } from "./plan/pod-variants.js";
import { ANY_KEY } from "./settings/doubts.js";

class BuildTypeObject extends RubyObject {
  readonly className = "Pod::BuildType";

  constructor(readonly type: BuildType) {
    super();
  }

  override text(): string {
    return this.type.replace("_", " ");
  }

  override call({ name }: Invocation): Value | undefined {
    const isQuestion = /^(static|dynamic|framework|library|(static|dynamic)_(framework|library))\?$/.test(
      name,
    );
    return isQuestion ? boolean(this.type.includes(name.slice(0, -1))) : undefined;
  }
}

/** `Pod::Target::BuildType`, which became `Pod::BuildType` in CocoaPods 1.9. Any use of it fails. */
class MovedConstant extends RubyObject {
  readonly className = "Class";

  override call({ run, scope, node }: Invocation): Value {
    const constant = node.kind === "call" && node.receiver ? node.receiver : node;
    // Code that also names the new constant chooses between the two.
    if (scope.file.text.includes("Pod::BuildType")) return NOT_MODELED;
    const cause = {
      kind: "undefined-constant",
      name: "Pod::Target::BuildType",
      suggestion: "Pod::BuildType",
    } as const;
    return run.fail(cause, scope, constant, constant);
  }
}

export function defineBuildTypes(pod: RubyModule, { run }: Invocation): void {
  const constructors = functions({
    [BUILD_TYPES.join(" ")]: ({ name }) => buildTypeNamed(name),
    new: (call) => {
      const [linkage, packaging] = ["linkage", "packaging"].map((key) =>
        nameOf(symbolEntry(call.hash(0), key)?.value),
      );
      return buildTypeNamed(`${linkage}_${packaging}`);
    },
  });
  run.journal.assign(pod.constants, "BuildType", new BuiltinModule("BuildType", constructors));
  run.journal.assign(
    pod.constants,
    "Target",
    new BuiltinModule("Target", undefined, { BuildType: new MovedConstant() }),
  );
}

/** The pods that are still in `pod_targets`, each with what the hooks so far have done to it. */
export function podsAfterHooks({ pods, podList, state }: Installer, call: Invocation): PodTarget[] {
  const kept = stillIn(podList, pods);
  for (const pod of kept) {
    const given = pod.userMethod("build_type") ? call.ask(pod, "build_type") : pod.members.get("@build_type");
    const others = [...pod.members.keys()].filter((name) => !/^@?build_type$/.test(name));
    if (pod.hasEscaped || others.length > 0) {
      pod.variant = { ...pod.variant, buildType: undefined, language: "unknown" };
      state.doubt(
        call.run,
        pod.variant,
        ANY_KEY,
        unknown("a hook changes the pod before its target is made"),
      );
    } else if (given) {
      pod.variant = { ...pod.variant, buildType: given instanceof BuildTypeObject ? given.type : undefined };
    }
  }
  return kept;
}

export function buildTypeNamed(name: string): Value {
  const type = BUILD_TYPES.find((each) => each === name);
  return type ? new BuildTypeObject(type) : NOT_MODELED;
}
