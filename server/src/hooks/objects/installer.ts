import { groupedBy } from "../../base/groups.js";
import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { type Functions, methods } from "../../ruby/library/methods.js";
import { Pathname } from "../../ruby/library/pathname.js";
import { hash } from "../../ruby/values/hash.js";
import type { RubyModule } from "../../ruby/values/object.js";
import { array, string, type Unknown, type Value } from "../../ruby/values/value.js";
import { sandboxRoot } from "../plan/files.js";
import type { Aggregate } from "../plan/index.js";
import { ANY_KEY, EVERYWHERE } from "../settings/doubts.js";
import type { HookState } from "../state.js";
import type { InstallationResult } from "./installation-result.js";
import { ModelObject, NOT_MODELED, PartialObject } from "./model-object.js";
import { AggregateTarget, PodTarget } from "./pod-target.js";
import type { XcodeProject } from "./project.js";
import { Sandbox } from "./sandbox.js";
import type { Xcconfig } from "./xcconfig.js";

const PODS_PER_STEP = 8;

/** What every hook of the Podfile receives. */
export class Installer extends ModelObject {
  readonly description = "the installer";
  readonly sandbox: Sandbox;
  readonly pods: readonly PodTarget[];
  readonly podsByName: ReadonlyMap<string | undefined, readonly PodTarget[]>;
  /** What `pod_targets` gives in Ruby, from which `pre_install` may take pods. */
  readonly podList: Value;
  readonly aggregates: readonly AggregateTarget[];
  readonly xcconfigs: Xcconfig[];
  readonly userProjects: XcodeProject[] = [];
  /** The Pods project first. There are none before they are generated. */
  readonly generatedProjects: XcodeProject[] = [];
  /** One for each pod and each aggregate, once the projects are generated. */
  readonly results: InstallationResult[] = [];

  /** Its private methods that run the install. */
  steps: Functions = new Map();

  /** `patches` holds the methods that scripts have added to its class. */
  constructor(state: HookState, patches?: RubyModule) {
    super(state, ["Pod::Installer"]);
    if (patches) this.extendedWith.push(patches);
    this.sandbox = new Sandbox(state, ["Pod::Sandbox"]);
    this.pods = state.plan.pods.map((variant) => new PodTarget(this, variant));
    this.podsByName = groupedBy(this.pods, ({ variant }) => variant.podName);
    this.podList = state.list(this.pods);
    this.aggregates = state.plan.aggregates.map((aggregate) => new AggregateTarget(this, aggregate));
    this.xcconfigs = this.aggregates.flatMap(({ xcconfigs }) => [...xcconfigs.values()]);
  }

  get projects(): XcodeProject[] {
    return [...this.generatedProjects, ...this.userProjects];
  }

  userProjectOf({ user }: Aggregate): XcodeProject | undefined {
    return this.userProjects.find(({ path }) => path === user?.xcode.path);
  }

  override escape(cause: Unknown, run: EvalContext): void {
    this.state.doubt(run, EVERYWHERE, ANY_KEY, cause);
    run.budget.spend(this.pods.length / PODS_PER_STEP);
    for (const part of [...this.pods, ...this.projects]) part.escape(cause, run);
  }

  override call(call: Invocation): Value | undefined {
    return this.steps.get(call.name)?.(call) ?? super.call(call);
  }

  protected follow(call: Invocation): Value | undefined {
    const generated = ONCE_GENERATED.get(call.name);
    if (!generated) return ALWAYS.get(call.name)?.(this, call);
    const { hook, plan } = this.state;
    if (hook.startsWith("pre_"))
      return this.state.nil(call, {
        reason: `${call.name} is still nil in ${hook}`,
        advice: "Move this to post_install.",
      });
    if (plan.skipsProjects === undefined) return NOT_MODELED;
    if (!plan.skipsProjects) return generated(this, call);
    return this.state.nil(call, {
      reason: `${call.name} is nil, because install! sets :skip_pods_project_generation`,
      advice: `Remove this, or write ${call.name}&. to skip it.`,
    });
  }
}

const ALWAYS = methods<Installer>({
  sandbox: ({ sandbox }) => sandbox,
  podfile: ({ members }) => members.get("@podfile") ?? NOT_MODELED,
  config: ({ state: { plan } }) =>
    new PartialObject("Pod::Config", {
      installation_root: new Pathname(plan.podfile.directory),
      project_root: new Pathname(plan.podfile.directory),
      sandbox_root: new Pathname(sandboxRoot(plan)),
      project_pods_root: new Pathname(sandboxRoot(plan)),
      podfile_path: new Pathname(plan.podfile.path),
    }),
  pod_targets: ({ podList }) => podList,
  aggregate_targets: ({ aggregates }) => array([...aggregates]),
  analysis_result: ({ podList, aggregates }) =>
    new PartialObject("AnalysisResult", { pod_targets: podList, targets: array([...aggregates]) }),
});

const ONCE_GENERATED = methods<Installer>({
  pods_project: ({ generatedProjects }) => generatedProjects[0] ?? NOT_MODELED,
  generated_projects: ({ generatedProjects }) => array([...generatedProjects]),
  pod_target_subprojects: ({ generatedProjects }) => array(generatedProjects.slice(1)),
  generated_pod_targets: ({ podList }) => podList,
  generated_aggregate_targets: ({ aggregates }) => array([...aggregates]),
  target_installation_results: ({ results }) =>
    new PartialObject("InstallationResults", {
      pod_target_installation_results: byName(results.filter(({ target }) => target instanceof PodTarget)),
      aggregate_target_installation_results: byName(
        results.filter(({ target }) => target instanceof AggregateTarget),
      ),
    }),
});

/** A result whose name is unknown has an unknown key, and may be the one for any name that is looked up. */
function byName(results: readonly InstallationResult[]): Value {
  const entries = results.map((value, index): [string, { key: Value; value: Value }] => {
    const { label } = value.target;
    return label === undefined
      ? [`${index}`, { key: NOT_MODELED, value }]
      : [`"${label}`, { key: string(label), value }];
  });
  const isOpen = results.some(({ target }) => target.label === undefined);
  return { ...hash(), entries: new Map(entries), ...(isOpen && { fallback: NOT_MODELED }) };
}
