// Follows `pod install` up to resolution: the Podfile with its real scripts, then each local podspec.

import { pacer } from "../base/query/pacer.js";
import type { Project } from "../base/query/project.js";
import type { Location } from "../base/text/span.js";
import type { ConfinedProject } from "../base/trust/confined.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { resolvableSpec } from "../manifests/podspec/index.js";
import { rootName } from "../manifests/pod-name.js";
import type { Spec } from "../manifests/specification/spec.js";
import { evaluateLater } from "../ruby/evaluator/evaluate.js";
import type { Evaluation, Failure } from "../ruby/evaluator/evaluation.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import type { RubyFile } from "../ruby/syntax/tree.js";
import { flattened, snapshot } from "../ruby/values/deep.js";
import { stringEntry } from "../ruby/values/hash.js";
import { nameOf, NIL, type Proc, symbol, type Value } from "../ruby/values/value.js";
import { DIRECTIVES } from "../schema/podfile/index.js";
import { CocoaPodsProcess, stopsInstall } from "./cocoapods-process.js";
import { type HostClasses, LockfileObject } from "./host-classes.js";
import { type LoadedPodspec, loadLocalPodspec } from "./local-podspecs.js";
import { type Package, packageOfPodspec } from "./packages.js";
import { readAhead } from "./read-ahead.js";

/** A podspec that autolinking looked into, and whose pod it did not add. */
export interface SkippedPodspec {
  readonly spec: Spec;
  readonly package?: Package;
  /** The helper's call in the Podfile. */
  readonly at: Location;
}

/** The tree need not be the file's own. */
export async function followInstall(
  project: Project,
  file: RubyFile,
  signal: AbortSignal,
): Promise<FollowedInstall> {
  const pace = pacer(project.machine, signal);
  await readAhead(project, file.path, pace);
  const process = new CocoaPodsProcess(project, file);
  const podfile = process.runPodfile();
  const podspecs = new Map<string, LoadedPodspec>();
  for (const pod of podfile.pods) {
    if (pod.reach !== "taken" || pod.name === undefined || podspecs.has(rootName(pod.name))) continue;
    await pace();
    const loaded = loadLocalPodspec(process, pod);
    if (loaded) podspecs.set(rootName(pod.name), loaded);
  }
  return new FollowedInstall(process, podfile, podspecs);
}

export class FollowedInstall {
  /** The disk with what the scripts have written. */
  readonly files: ConfinedProject;
  /** With what the scripts have patched into them. */
  readonly classes: HostClasses;
  /** The calls that register the Podfile's hooks. Their blocks have not run. */
  readonly hooks: readonly Invocation[];
  /** What stops the install before it resolves, in order. Those after the first may be its consequences. */
  readonly failures: readonly Failure[];
  readonly skipped: readonly SkippedPodspec[];
  /** The pods that a script has CocoaPods treat as changed, whatever the lockfile says. */
  readonly refreshedPods: readonly string[];

  constructor(
    private readonly process: CocoaPodsProcess,
    /** It has the scripts' pods as well, but nothing from branches that were not taken. */
    readonly podfile: Podfile,
    /** They are keyed by root name. */
    readonly podspecs: ReadonlyMap<string, LoadedPodspec>,
  ) {
    this.files = process.ruby.files.project;
    this.classes = process.classes;
    this.hooks = [...process.calls].flatMap(([{ name, reach }, call]) =>
      DIRECTIVES.get(name)?.isHook && reach === "taken" ? call : [],
    );
    this.failures = [
      ...podfile.evaluation.failures.filter(stopsInstall),
      ...[...podspecs.values()].flatMap(({ failure }) => failure ?? []),
    ];
    this.skipped = this.findSkipped();
    this.refreshedPods = this.findRefreshed();
  }

  /** Why there may be other pods than these. */
  get caveats(): readonly string[] {
    return this.process.ruby.caveats;
  }

  /** Whether every script was read, so that what none of them defines does not exist. */
  get hasReadAllScripts(): boolean {
    return !this.process.ruby.hasUnreadScript;
  }

  /** Whether it loads gems that podls does not know, which may define any name. */
  get requiresOtherGems(): boolean {
    return this.process.ruby.hasUnreadGem;
  }

  /** A method that the installed scripts define for Podfiles and podspecs to call. */
  helper(name: string): Proc | undefined {
    const method = this.classes.Podfile.instanceMethod(name) ?? this.process.ruby.root.instanceMethod(name);
    return method?.kind === "proc" ? method : undefined;
  }

  /** Runs code in the process as hooks are run, after the podspecs. Undefined if the Podfile calls nothing. */
  resume(code: (call: Invocation) => Value): Evaluation | undefined {
    const [from] = this.hooks.length > 0 ? this.hooks : this.process.calls.values();
    return (
      from &&
      evaluateLater(from, (call) => {
        call.run.isInHook = true;
        return code(call);
      })
    );
  }

  /** Undoes all that `work` changes in the process, so that it can be used again. */
  undoing<T>(work: () => T): T {
    const { journal } = this.process.ruby;
    const depth = journal.frames.length;
    journal.open("taken");
    try {
      return work();
    } finally {
      journal.close(depth);
    }
  }

  private findSkipped(): SkippedPodspec[] {
    const declared = new Set(this.podfile.pods.map(({ name }) => rootName(name ?? "")));
    return [...this.process.inspected].flatMap(([path, { spec: loaded, call }]) => {
      const name = nameOf(stringEntry(loaded.definition.attributes, "name")?.value);
      const spec =
        name === undefined || declared.has(name) ? undefined : resolvableSpec(loaded.definition).spec;
      return spec
        ? { spec, at: call.at, package: packageOfPodspec(this.files, this.podfile.directory, path) }
        : [];
    });
  }

  private findRefreshed(): string[] {
    const [anyCall] = this.process.calls.values();
    const { Lockfile } = this.classes;
    if (!anyCall || !Lockfile.instanceMethod("detect_changes_with_podfile")) return [];
    const { result } = evaluateLater(anyCall, (call) => {
      const lockfile = new LockfileObject(Lockfile, [...this.podspecs.keys()]);
      return call.ask(call.ask(lockfile, "detect_changes_with_podfile", NIL), "[]", symbol("changed"));
    });
    return flattened(snapshot(result)).flatMap((name) => nameOf(name) ?? []);
  }
}
