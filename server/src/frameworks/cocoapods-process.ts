// The one Ruby process in which `pod install` runs the Podfile, its scripts, the podspecs and the hooks.

import { dirname } from "pathe";
import type { Project } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import { lockfileIn } from "../manifests/neighbors.js";
import { PodfileObject } from "../manifests/podfile/dsl.js";
import { type DirectiveCall, type Podfile, podfileFrom } from "../manifests/podfile/index.js";
import { SpecObject } from "../manifests/podspec/dsl.js";
import { CocoaPodsRuntime } from "../manifests/runtime/runtime.js";
import { Budget } from "../ruby/evaluator/budget.js";
import type { EvalContext } from "../ruby/evaluator/context.js";
import type { Dialect } from "../ruby/evaluator/dialect.js";
import { evaluateFile } from "../ruby/evaluator/evaluate.js";
import { type Evaluation, type Failure, isAboutName } from "../ruby/evaluator/evaluation.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import { rubyFileIn } from "../ruby/evaluator/loading.js";
import { RubyProcess } from "../ruby/evaluator/process.js";
import { parseJson } from "../ruby/library/data.js";
import { missingFile, readFile, statusOf } from "../ruby/library/files.js";
import type { RubyFile } from "../ruby/syntax/tree.js";
import type { HostModule, RubyObject } from "../ruby/values/object.js";
import { string, unknown, type Value } from "../ruby/values/value.js";
import { FRAMEWORK_CONSTANTS } from "../schema/frameworks/index.js";
import { simulateCommand } from "./commands/shell.js";
import { defineHostClasses, FinishedPodfile, type HostClasses } from "./host-classes.js";
import { packageInPath } from "./packages.js";

/** The Podfile's own evaluation includes its scripts, and each podspec that autolinking looks into. */
const MAX_STEPS = 2_000_000;
const MAX_NESTED_PODSPECS = 8;

/** The release that podls describes. It stands in until a lockfile names one. */
const COCOAPODS_VERSION = "1.17.0";

/** A patch to one of these can change any prediction. Patches to the host classes are evaluated. */
const RESOLUTION_CLASSES =
  /^(class|module)\s+(\w*::)*(Analyzer|Dependency|DSL|Resolver|Source|Spec|Specification)\b/;

export class CocoaPodsProcess {
  readonly ruby: RubyProcess;
  readonly classes: HostClasses;
  /** The call behind each of the Podfile's statements, from which evaluation can go on later. */
  readonly calls = new Map<DirectiveCall, Invocation>();
  /** The specs that scripts have loaded, by their files. */
  readonly inspected = new Map<string, { readonly spec: SpecObject; readonly call: Invocation }>();

  private readonly runtime: CocoaPodsRuntime;
  private readonly pod: HostModule;
  /** The podspecs that are being evaluated, each from within the last. */
  private readonly loading: string[] = [];

  constructor(
    project: Project,
    private readonly file: RubyFile,
  ) {
    // CocoaPods starts from its working directory, in which the system has resolved all links.
    const directory = project.realPath(dirname(file.path));
    const { env } = project.settings(file.path);
    this.ruby = new RubyProcess(confinedTo(project, dirname(file.path)), { directory, env, isWhole: true });
    for (const name of ["$0", "$PROGRAM_NAME"]) this.ruby.globals.set(name, string("/usr/local/bin/pod"));
    this.runtime = new CocoaPodsRuntime(directory);
    this.classes = defineHostClasses(this.ruby, this.runtime, (call) => this.inspectPodspec(call));
    this.pod = this.classes.Pod;
    const lockfile = lockfileIn(project, dirname(file.path));
    this.pod.constants.set("VERSION", string(lockfile?.cocoapodsVersion?.text ?? COCOAPODS_VERSION));
  }

  runPodfile(): Podfile {
    const { ruby, runtime, file, classes } = this;
    const dsl = new PodfileObject(runtime, file.path, classes);
    dsl.onDirective = (statement, call) => this.calls.set(statement, call);
    const budget = new Budget(ruby, MAX_STEPS);
    const evaluation = evaluateFile(ruby, file, { ...this.dialectFor(dsl), budget });
    const podfile = podfileFrom(dsl, runtime.manifestOf(evaluation));
    runtime.finishedPodfile = new FinishedPodfile(podfile, dsl);
    return podfile;
  }

  /** `Pod::Specification.from_file`. A failure in the podspec is raised at the call. */
  loadPodspec(call: Invocation, path: string): Value {
    const { run } = call;
    if (!statusOf(call, path)) return missingFile(call, path);
    if (path.endsWith(".json")) return SpecObject.fromHash(parseJson(readFile(call, path), call), call);
    const file = rubyFileIn(this.ruby, path);
    if (!file) return unknown(`podls cannot read ${path}`);
    if (this.loading.includes(path) || this.loading.length > MAX_NESTED_PODSPECS)
      return run.unreadCode(call.at, "podspecs load each other too deeply");

    const { result, failures, gaps, hasUnreadCode } = this.evaluatePodspec(file, run);
    const failure = failures.find(stopsInstall);
    if (failure) {
      const place = { at: call.at, node: undefined, inside: failure.inside ?? failure.at, podspec: path };
      return run.raise({ ...failure, ...place });
    }
    if (!(result instanceof SpecObject))
      return unknown(gaps[0]?.reason ?? `${path} does not evaluate to a spec`);
    if (hasUnreadCode && !run.hasUnreadCode && gaps.length > 0) result.definition.amendedBy = "unknown";
    return result;
  }

  private evaluatePodspec(file: RubyFile, { project, hasUnreadCode, budget }: EvalContext): Evaluation {
    this.loading.push(file.path);
    try {
      return evaluateFile(this.ruby, file, {
        ...this.dialectFor(this.pod),
        runsInsidePodfile: true,
        workingDirectory: project.realPath(dirname(file.path)),
        followsUnreadCode: hasUnreadCode,
        budget,
      });
    } finally {
      this.loading.pop();
    }
  }

  private inspectPodspec(call: Invocation): Value {
    const path = call.path(0);
    const earlier = this.inspected.get(path);
    // React Native's autolinking loads each podspec twice in a row.
    if (earlier?.call.run === call.run && earlier.call.at.start === call.at.start) return earlier.spec;
    const spec = this.loadPodspec(call, path);
    if (spec instanceof SpecObject) this.inspected.set(path, { spec, call });
    return spec;
  }

  private dialectFor(self: RubyObject): Dialect {
    const { ruby, runtime } = this;
    return {
      self,
      runsInsidePodfile: false,
      // The schema stands in only for scripts that could not be read.
      missingMethod: (call) => (ruby.hasUnreadScript ? runtime.callHelper(call) : undefined),
      expectsConstant: (name) => FRAMEWORK_CONSTANTS.has(name) && !ruby.hasUnreadScript,
      // Libraries search the folders above the project, and their caches, for what an ordinary app does not have.
      mayAssumeAbsence: ({ scope }) => packageInPath(scope.file.path) !== undefined,
      standsInFor: () => false,
      isChangedByPatch: (code) => RESOLUTION_CLASSES.test(code),
      runCommand: simulateCommand,
    };
  }
}

/** Whether Ruby stops there, as far as podls can tell. */
export function stopsInstall(failure: Failure): boolean {
  const { kind, reach, afterUnreadCode } = failure;

  return (
    reach === "taken" &&
    kind !== "removed-method" &&
    kind !== "over-budget" &&
    !(isAboutName(failure) && afterUnreadCode)
  );
}
