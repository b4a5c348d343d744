// This is what surrounds every manifest while it is evaluated: the CocoaPods process, as far as files use it.

import { dirname } from "pathe";
import type { Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import { RubyProcess } from "../../ruby/evaluator/process.js";
import { evaluateFile } from "../../ruby/evaluator/evaluate.js";
import type { Evaluation } from "../../ruby/evaluator/evaluation.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import type { RubyFile } from "../../ruby/syntax/tree.js";
import type { RubyModule, RubyObject } from "../../ruby/values/object.js";
import type { Value } from "../../ruby/values/value.js";
import { FRAMEWORK_HELPERS } from "../../schema/frameworks/index.js";
import type { FrameworkScript, HelperCall, ManifestBase, MemberUse } from "../manifest.js";
import { statementOf, withoutRetaken } from "../statement.js";
import { frameworkScriptOf, helperResult } from "./framework-scripts.js";
import { nodeOutput } from "./node.js";
import { hostModules } from "./pod-module.js";

/** Reopening these can change what the DSL's methods do. */
const DSL_CLASSES = /\b(class|module)\s+(\w*::)*(Podfile|TargetDefinition|DSL|Spec|Specification)\b/;

export type EvaluatedManifest = ManifestBase & { readonly evaluation: Evaluation };

export class CocoaPodsRuntime {
  readonly pod: RubyModule;
  /** The other gems that manifests use. */
  readonly modules: readonly RubyModule[];
  readonly memberUses: MemberUse[] = [];
  /** It is told of each call of a framework's helper. */
  onHelper: (helper: HelperCall, call: Invocation) => void = () => undefined;
  /** What `Pod::Config.instance.podfile` gives in a followed install, once the Podfile has run. */
  finishedPodfile?: RubyObject;

  private readonly scripts: FrameworkScript[] = [];
  private readonly helperCalls: HelperCall[] = [];

  /** `installationRoot` is the Podfile's directory, which other files cannot know. */
  constructor(readonly installationRoot?: string) {
    [this.pod, ...this.modules] = hostModules(this);
  }

  /** Evaluates a manifest in a process of its own, with the schema standing in for frameworks' scripts. */
  evaluate(project: Project, file: RubyFile, self: RubyObject): EvaluatedManifest {
    const directory = dirname(file.path);
    const { env } = project.settings(file.path);
    const process = new RubyProcess(confinedTo(project, directory), { directory, env });
    for (const module of [this.pod, ...this.modules]) process.root.constants.set(module.name, module);
    const evaluation = evaluateFile(process, file, {
      self,
      runsInsidePodfile: this.installationRoot === undefined,
      missingMethod: (call) => this.callHelper(call),
      standsInFor: (path, call) => {
        const script = frameworkScriptOf(path, call);
        if (script) this.scripts.push(script);
        return script !== undefined;
      },
      isChangedByPatch: (code) => DSL_CLASSES.test(code),
      runCommand: nodeOutput,
    });
    return this.manifestOf(evaluation);
  }

  manifestOf(evaluation: Evaluation): EvaluatedManifest {
    const { file } = evaluation;
    return {
      path: file.path,
      directory: dirname(file.path),
      text: file.text,
      evaluation,
      gaps: evaluation.gaps,
      scripts: withoutRetaken(this.scripts),
      helperCalls: withoutRetaken(this.helperCalls),
      memberUses: withoutRetaken(this.memberUses),
    };
  }

  callHelper(call: Invocation): Value | undefined {
    const helper = FRAMEWORK_HELPERS.get(call.name);
    if (!helper) return undefined;
    const helperCall = { ...statementOf(call), helper };
    this.helperCalls.push(helperCall);
    if (helper.effect)
      call.run.gap(call.at, `${helper.name} is a framework's script, and podls does not run it`);
    this.onHelper(helperCall, call);
    call.run.hookHost?.onUnfollowedCall(call);
    return helperResult(call);
  }
}
