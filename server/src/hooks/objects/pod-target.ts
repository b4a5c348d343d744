// CocoaPods' own descriptions of what it builds, which are not Xcode targets.

import { dirname, relative } from "pathe";
import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { methods } from "../../ruby/library/methods.js";
import { Pathname } from "../../ruby/library/pathname.js";
import { hash } from "../../ruby/values/hash.js";
import { array, NIL, string, symbol, type Unknown, type Value } from "../../ruby/values/value.js";
import { versionObjectOf } from "../../manifests/runtime/version-object.js";
import type { Platform } from "../../schema/platforms.js";
import { supportFile, xcconfigPath } from "../plan/files.js";
import type { Aggregate } from "../plan/index.js";
import { deploymentTargetOf, moduleNameOf } from "../plan/pod-facts.js";
import type { BuildType, PodVariant } from "../plan/pod-variants.js";
import { aggregateXcconfig } from "../plan/xcconfig-settings.js";
import { ANY_KEY } from "../settings/doubts.js";
import type { Installer } from "./installer.js";
import { answer, ModelObject, NOT_MODELED, PartialObject, text } from "./model-object.js";
import { Specification } from "./specification.js";
import { targetDefinition } from "./target-definition.js";
import { Xcconfig } from "./xcconfig.js";

export class PodTarget extends ModelObject {
  readonly description = "a pod of installer.pod_targets";
  /** Code that podls could not follow had it, and may have changed how it is built. */
  hasEscaped = false;

  constructor(
    readonly installer: Installer,
    /** Replaced when `pre_install` has changed how the pod is built. */
    public variant: PodVariant,
  ) {
    super(installer.state, ["Pod::PodTarget"]);
    const { label } = variant;
    if (label !== undefined) this.text = () => label;
  }

  get label(): string | undefined {
    return this.variant.label;
  }

  get buildType(): BuildType | undefined {
    return this.hasEscaped || this.userMethod("build_type") ? undefined : this.variant.buildType;
  }

  /** The pods that it needs directly. Undefined if they are unknown. */
  get dependencies(): PodTarget[] | undefined {
    const { needs, users } = this.variant;
    if (!needs) return undefined;
    const variants = [...needs].flatMap((name) => this.installer.podsByName.get(name) ?? []);
    return variants.filter(({ variant }) => variant.users.some((user) => users.includes(user)));
  }

  override escape(_cause: Unknown, run: EvalContext): void {
    this.hasEscaped ||= run.reach !== "skipped";
  }

  override call(call: Invocation): Value | undefined {
    if (call.name !== "instance_variable_set") return super.call(call);
    call.run.journal.assign(this.members, call.text(0), call.arg(1));
    return call.arg(1);
  }

  protected follow(call: Invocation): Value | undefined {
    return (POD.get(call.name) ?? SHARED.get(call.name))?.(this, call);
  }

  protected override skip(call: Invocation): void {
    if (/=$|^mark_/.test(call.name)) this.escape(NOT_MODELED, call.run);
  }
}

export class AggregateTarget extends ModelObject {
  readonly description = "a target of installer.aggregate_targets";
  /** By configuration. */
  readonly xcconfigs = new Map<string, Xcconfig>();

  constructor(
    readonly installer: Installer,
    readonly aggregate: Aggregate,
  ) {
    super(installer.state, ["Pod::AggregateTarget"]);
    const { state } = installer;
    const { label, configurations } = aggregate;
    const settings = () => aggregateXcconfig(state.plan, aggregate);
    for (const name of configurations.keys())
      this.xcconfigs.set(
        name,
        new Xcconfig(state, xcconfigPath(state.plan, label, name), settings, [aggregate]),
      );
    if (label !== undefined) this.text = () => label;
  }

  get label(): string | undefined {
    return this.aggregate.label;
  }

  get buildType(): BuildType | undefined {
    return this.aggregate.buildType;
  }

  /** Its pods, in any configuration. */
  get dependencies(): PodTarget[] {
    return this.installer.pods.filter(({ variant }) => variant.users.includes(this.aggregate.request));
  }

  override escape(cause: Unknown, run: EvalContext): void {
    this.state.doubt(run, this.aggregate, ANY_KEY, cause);
    this.installer.userProjectOf(this.aggregate)?.escape(cause, run);
  }

  protected follow(call: Invocation): Value | undefined {
    return (AGGREGATE.get(call.name) ?? SHARED.get(call.name))?.(this, call);
  }
}

const SHARED = methods<PodTarget | AggregateTarget>({
  "name label": ({ label }) => text(label),
  sandbox: ({ installer }) => installer.sandbox,
  support_files_dir: ({ state, label }) => pathname(supportFile(state.plan, label, "")),
  xcconfig_path: ({ state, label }, call) =>
    pathname(call.args.length === 1 ? xcconfigPath(state.plan, label, call.text(0)) : undefined),
  "build_as_framework? requires_frameworks?": ({ buildType }) => answer(buildType?.endsWith("framework")),
  "static_framework?": ({ buildType }) => answer(buildType?.includes("static_framework")),
  "build_as_library? build_as_static? build_as_dynamic? build_as_static_framework? build_as_static_library? build_as_dynamic_framework? build_as_dynamic_library?":
    ({ buildType }, { name }) => answer(buildType?.includes(name.slice("build_as_".length, -1))),
});

const POD = methods<PodTarget>({
  pod_name: ({ variant }) => text(variant.podName),
  product_module_name: ({ variant }) => text(moduleNameOf(variant)),
  platform: ({ variant }) => platformObject(variant.platform, deploymentTargetOf(variant)),
  root_spec: (self) => new Specification(self),
  "should_build?": ({ variant: { language } }) =>
    answer(language === "unknown" ? undefined : language !== "nothing"),
  "uses_swift?": ({ variant: { language } }) =>
    answer(language === "swift" || language === "c-family" ? language === "swift" : undefined),
  dependent_targets: ({ dependencies }) => (dependencies ? array(dependencies) : NOT_MODELED),
});

const AGGREGATE = methods<AggregateTarget>({
  platform: ({ aggregate: { request } }) => platformObject(request.platform, request.deploymentTarget),
  target_definition: ({ state, aggregate }) => {
    const { platform, deploymentTarget } = aggregate.request;
    return targetDefinition(state, aggregate, platformObject(platform, deploymentTarget));
  },
  pod_targets: ({ dependencies }) => array(dependencies),
  user_project: ({ installer, aggregate, state }, call) =>
    state.plan.integrates === false
      ? state.nil(call, { reason: "user_project is nil, because install! turns :integrate_targets off" })
      : (installer.userProjectOf(aggregate) ?? NOT_MODELED),
  user_project_path: ({ aggregate }) => pathname(aggregate.user?.xcode.path),
  client_root: ({ aggregate }) => pathname(aggregate.user && dirname(aggregate.user.xcode.path)),
  user_targets: ({ installer, aggregate }) => {
    const targets = installer.userProjectOf(aggregate)?.targets;
    return targets ? array(targets.filter(({ parts }) => parts.aggregate === aggregate)) : NOT_MODELED;
  },
  user_build_configurations: ({ aggregate }) =>
    hash([...aggregate.configurations].map(([name, type]) => ({ key: string(name), value: symbol(type) }))),
  xcconfigs: ({ xcconfigs, aggregate, installer }) => {
    if (installer.generatedProjects.length === 0) return hash();
    const entries = [...xcconfigs].map(([name, value]) => ({ key: string(name), value }));
    return { ...hash(entries), fallback: aggregate.user ? NIL : NOT_MODELED };
  },
  xcconfig_relative_path: ({ state, label, aggregate: { user } }, call) => {
    const path = xcconfigPath(state.plan, label, call.text(0));
    return text(path && user && relative(dirname(user.xcode.path), path));
  },
  embed_frameworks_script_path: ({ state, label }) =>
    pathname(supportFile(state.plan, label, "-frameworks.sh")),
  copy_resources_script_path: ({ state, label }) => pathname(supportFile(state.plan, label, "-resources.sh")),
});

function pathname(path: string | undefined): Value {
  return path === undefined ? NOT_MODELED : new Pathname(path);
}

function platformObject(platform: Platform | undefined, version: string | undefined): Value {
  const name = platform ? symbol(platform.name) : NOT_MODELED;
  return new PartialObject("Pod::Platform", {
    name,
    symbolic_name: name,
    to_sym: name,
    deployment_target: versionObjectOf(text(version)),
    // A platform equals its symbol, which the plain comparison of objects would deny.
    "==": NOT_MODELED,
    "!=": NOT_MODELED,
  });
}
