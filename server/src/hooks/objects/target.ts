import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { methods } from "../../ruby/library/methods.js";
import { hash } from "../../ruby/values/hash.js";
import { array, NIL, string, symbol, type Value } from "../../ruby/values/value.js";
import type { HookClass } from "../../schema/hooks/classes.js";
import { type Platform, PLATFORMS } from "../../schema/platforms.js";
import type { Aggregate } from "../plan/index.js";
import type { PodVariant } from "../plan/pod-variants.js";
import { INHERITED, settingText } from "../settings/setting.js";
import { BuildPhase, type PhaseKind, phaseKey } from "./build-phase.js";
import { ConfigurationList, type ConfigurationParts } from "./configuration.js";
import { answer, ModelObject, NOT_MODELED, PartialObject, text } from "./model-object.js";
import type { XcodeProject } from "./project.js";

export interface TargetParts {
  /** `aggregate` is `Pods-App`. Of an `other` target, such as the user's script targets, at most the name is known. */
  readonly kind: "pod" | "resource-bundle" | "aggregate" | "user" | "other";
  /** It is undefined if it is unknown. */
  readonly name: string | undefined;
  readonly productName?: string;
  /** Without `com.apple.product-type.`. Undefined if it is unknown. */
  readonly productType?: string;
  readonly configurations: readonly ConfigurationParts[];
  /** For a pod's target and its resource bundles. */
  readonly pod?: PodVariant;
  /** For an aggregate, and for a user's target that the Podfile names. */
  readonly aggregate?: Aggregate;
}

const SYMBOL_TYPES = new Map([
  ["application", "application"],
  ["framework", "framework"],
  ["bundle", "bundle"],
  ["library.static", "static_library"],
  ["library.dynamic", "dynamic_library"],
  ["app-extension", "app_extension"],
  ["bundle.unit-test", "unit_test_bundle"],
  ["bundle.ui-testing", "ui_test_bundle"],
]);

/** A target of an Xcode project. */
export class XcodeTarget extends ModelObject {
  readonly configurations: ConfigurationList;
  readonly phases: Readonly<Record<PhaseKind, BuildPhase>>;
  /** The targets that are built before it. Undefined if they are unknown. */
  dependencies?: readonly XcodeTarget[];

  constructor(
    readonly project: XcodeProject,
    readonly parts: TargetParts,
  ) {
    super(project.state, classesOf(parts));
    this.configurations = new ConfigurationList(this, parts.configurations);
    const phase = (kind: PhaseKind): BuildPhase => new BuildPhase(this, kind);
    this.phases = {
      headers: phase("headers"),
      sources: phase("sources"),
      frameworks: phase("frameworks"),
      resources: phase("resources"),
      scripts: phase("scripts"),
    };
    const { name } = parts;
    if (name !== undefined) this.text = () => name;
  }

  get description(): string {
    if (this.parts.name !== undefined) return `the target ${this.parts.name}`;
    return this.parts.pod?.podName ? `the target of ${this.parts.pod.podName}` : "a pod's target";
  }

  get scopes(): object[] {
    return this.parts.pod ? [this, this.project, this.parts.pod] : [this, this.project];
  }

  /** It is undefined if it is unknown. */
  get platform(): Platform | undefined {
    const sdk = this.commonValue("SDKROOT");
    return PLATFORMS.find((platform) => sdk.kind === "string" && sdk.text.includes(platform.sdk));
  }

  /** A setting in each configuration as Xcodeproj sees it: the target's value, or else the project's. */
  valuesOf(key: string): { key: Value; value: Value }[] {
    return this.configurations.all.map(({ name, table }) => {
      const own = table.get(key);
      const value =
        own.kind === "nil" ? (this.project.configurations.named(name)?.table.get(key) ?? own) : own;
      return { key: string(name), value: INHERITED.test(settingText(own) ?? "") ? NOT_MODELED : value };
    });
  }

  commonValue(key: string): Value {
    const values = this.valuesOf(key).map(({ value }) => value);
    const [first = NOT_MODELED] = values;
    const isSame = (value: Value): boolean =>
      value.kind === "string" && first.kind === "string" ? value.text === first.text : value === first;
    return values.every(isSame) ? first : NOT_MODELED;
  }

  protected follow(call: Invocation): Value | undefined {
    return METHODS.get(call.name)?.(this, call) ?? this.configurations.follow(call);
  }

  protected override skip(call: Invocation): void {
    const { name, run } = call;
    const phase = CHANGED_PHASES.find(([pattern]) => pattern.test(name))?.[1];
    if (name === "add_dependency" && run.reach !== "skipped") this.dependencies = undefined;
    if (phase) this.state.doubt(run, this, phaseKey(phase), NOT_MODELED);
    if (/^(add_build_configuration|build_configuration_list=|name=|product_type=)$/.test(name))
      this.project.escape(NOT_MODELED, run);
    this.project.markChanged(call);
  }
}

const CHANGED_PHASES: readonly [RegExp, PhaseKind][] = [
  [/^(new_)?(shell_script|copy_files)_build_phases?$/, "scripts"],
  [/^add_system_|^frameworks_build_phases$/, "frameworks"],
  [/^add_file_references$/, "sources"],
  [/_resources$/, "resources"],
];

const METHODS = methods<XcodeTarget>({
  "name display_name": ({ parts }) => text(parts.name),
  product_name: ({ parts }) => text(parts.productName),
  project: ({ project }) => project,
  dependencies: ({ dependencies }) =>
    dependencies
      ? array(
          dependencies.map(
            (target) => new PartialObject("PBXTargetDependency", { name: text(target.parts.name), target }),
          ),
        )
      : NOT_MODELED,
  isa: ({ classes }) => text(classes.length === 1 ? classes[0] : undefined),
  product_type: ({ parts }) => text(parts.productType && `com.apple.product-type.${parts.productType}`),
  symbol_type: ({ parts }) => {
    const type = SYMBOL_TYPES.get(parts.productType ?? "");
    return type ? symbol(type) : NOT_MODELED;
  },
  "test_target_type?": ({ parts }) => answer(parts.productType?.startsWith("bundle.")),
  sdk: (self) => self.commonValue("SDKROOT"),
  platform_name: ({ platform }) => (platform ? symbol(platform.name) : NOT_MODELED),
  deployment_target: (self) =>
    self.platform ? self.commonValue(self.platform.deploymentSetting) : NOT_MODELED,
  "deployment_target=": ({ platform, configurations }, call) => {
    for (const { table } of configurations.all) {
      if (platform) table.write(call, platform.deploymentSetting, call.arg(0));
      else for (const each of PLATFORMS) table.doubt(call, NOT_MODELED, each.deploymentSetting);
    }
    return call.arg(0);
  },
  resolved_build_setting: (self, call) =>
    call.args.length > 1 ? NOT_MODELED : hash(self.valuesOf(call.text(0))),
  common_resolved_build_setting: (self, call) =>
    call.args.length > 1 ? NOT_MODELED : self.commonValue(call.text(0)),
  headers_build_phase: ({ phases }) => phases.headers,
  source_build_phase: ({ phases }) => phases.sources,
  frameworks_build_phase: ({ phases }) => phases.frameworks,
  resources_build_phase: ({ phases }) => phases.resources,
  build_phases: ({ phases, parts, classes, project }, call) => {
    // Only a compiled pod is sure to have these three. The script phase stands for all that it may have besides.
    if (parts.kind === "pod" && !classes.includes("PBXAggregateTarget"))
      return array([phases.headers, phases.sources, phases.frameworks, phases.resources, phases.scripts]);
    project.markChanged(call);
    return NOT_MODELED;
  },
  remove_from_project: (self, call) => {
    self.escape(NOT_MODELED, call.run);
    self.project.markChanged(call);
    const { targetList } = self.project;
    if (targetList.kind !== "array") return NIL;
    call.run.journal.willChange(targetList);
    targetList.items = targetList.items.filter((target) => target !== self);
    return NIL;
  },
});

/** A pod with nothing to compile gets an aggregate target, which has no product. */
function classesOf({ kind, pod }: TargetParts): [HookClass, ...HookClass[]] {
  const language = kind === "pod" ? pod?.language : undefined;
  if (language === "nothing") return ["PBXAggregateTarget"];
  return language === "unknown" || kind === "other"
    ? ["PBXNativeTarget", "PBXAggregateTarget"]
    : ["PBXNativeTarget"];
}
