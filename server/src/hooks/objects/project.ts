import { basename, dirname } from "pathe";
import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { methods } from "../../ruby/library/methods.js";
import { Pathname } from "../../ruby/library/pathname.js";
import { RubyModule } from "../../ruby/values/object.js";
import { array, NIL, string, type Unknown, type Value } from "../../ruby/values/value.js";
import type { HookState } from "../state.js";
import { ConfigurationList, type ConfigurationParts } from "./configuration.js";
import { ModelObject, NOT_MODELED, PartialObject } from "./model-object.js";
import { XcodeTarget } from "./target.js";

/** Methods after which a project may have targets or configurations that podls does not know of. */
const EXTENDS = /^(new|new_(aggregate_)?target|new_resources_bundle|add_build_configuration)$/;

/** A generated Xcode project, or the user's own. */
export class XcodeProject extends ModelObject {
  readonly configurations: ConfigurationList;
  /** Those that it starts with. */
  readonly targets: XcodeTarget[] = [];
  /** What `targets` gives in Ruby, which hooks may change. */
  readonly targetList = this.state.list([]);
  /** It may have targets or configurations that podls does not know of. */
  isExtended = false;
  /** When a hook last saved it. CocoaPods saves the user's project only if a hook marks it as changed. */
  savedAt = 0;

  constructor(
    state: HookState,
    readonly path: string,
    readonly isGenerated: boolean,
    configurations: readonly ConfigurationParts[],
  ) {
    super(state, [isGenerated ? "Pod::Project" : "Xcodeproj::Project"]);
    this.configurations = new ConfigurationList(this, configurations);
  }

  get description(): string {
    return `the project ${basename(this.path)}`;
  }

  get project(): this {
    return this;
  }

  get scopes(): object[] {
    return [this];
  }

  override text(): string {
    return this.path;
  }

  add(target: XcodeTarget): XcodeTarget {
    this.targets.push(target);
    this.targetList.items.push(target);
    return target;
  }

  /** Notes a change that makes CocoaPods save the project when it integrates. */
  markChanged({ run }: Pick<Invocation, "run">): void {
    if (run.reach !== "skipped" && this.state.hook !== "post_integrate") this.savedAt = Infinity;
  }

  override escape(cause: Unknown, run: EvalContext): void {
    super.escape(cause, run);
    if (run.reach === "skipped") return;
    this.savedAt = Infinity;
    this.extend();
  }

  protected follow(call: Invocation): Value | undefined {
    return (
      METHODS.get(call.name)?.(this, call) ??
      (call.name === "[]" ? undefined : this.configurations.follow(call))
    );
  }

  protected override skip(call: Invocation): void {
    // The classes that podls defines are those of files, phases and packages.
    const makesOtherObject = call.name === "new" && call.args[0] instanceof RubyModule;
    if (EXTENDS.test(call.name) && !makesOtherObject && call.run.reach !== "skipped") this.extend();
    this.markChanged(call);
  }

  /** A target of which nothing is known stands for all that were added. */
  private extend(): void {
    if (!this.isExtended && this.targetList.kind === "array")
      this.targetList.items.push(
        new XcodeTarget(this, { kind: "other", name: undefined, configurations: [] }),
      );
    this.isExtended = true;
  }
}

const METHODS = methods<XcodeProject>({
  targets: ({ targetList }) => targetList,
  native_targets: ({ targetList }) =>
    targetList.kind === "array"
      ? array(
          targetList.items.filter(
            (it) => it instanceof XcodeTarget && it.classes.includes("PBXNativeTarget"),
          ),
        )
      : NOT_MODELED,
  path: ({ path }) => new Pathname(path),
  project_dir: ({ path }) => new Pathname(dirname(path)),
  project_name: ({ path }) => string(basename(path, ".xcodeproj")),
  save: (self, { run }) => {
    if (run.reach !== "skipped") self.savedAt = Math.max(self.savedAt, self.state.doubts.now());
    return NIL;
  },
  pod_group: ({ targets, state }, call) => {
    if (targets.some(({ parts }) => parts.pod?.podName === call.text(0)))
      return new PartialObject("PBXGroup");
    const isSure = state.plan.namesAllPods && state.plan.hasProjectPerPod === false;
    return isSure ? state.nil(call, { reason: `${call.text(0)} is not among the pods` }) : NOT_MODELED;
  },
});
