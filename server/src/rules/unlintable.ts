// What only `pod lib lint` checks cannot fail for a podspec that it can never load.

import type { Project } from "../base/query/project.js";
import { type Podspec, podspecAt } from "../manifests/podspec/index.js";
import { textOf } from "../manifests/statement.js";
import { isInPackage } from "../published/dependencies.js";
import { atMost, type RatedFinding } from "./doubt.js";
import type { Rule } from "./rule.js";

/** These pods come from npm, and the linter finds none of them in a spec repo. */
const NPM_ONLY_POD = /^(React($|[-/A-Z])|RCT[-A-Z]|ExpoModulesCore$|NitroModules$)/;

export function allowForUnlintable(project: Project, rule: Rule, finding: RatedFinding): RatedFinding {
  const { path } = finding.at;
  const isLintOnly = finding.onlyForPublishing === true || rule.isLintOnly === true;
  const podspec = isLintOnly && path.endsWith(".podspec") ? podspecAt(project, path) : undefined;
  if (!podspec) return finding;
  // Files that are left out of the pod still deserve a warning, though `pod install` says nothing.
  if (needsPodfile(podspec)) return atMost(finding, finding.onlyForPublishing ? "information" : "warning");
  return needsNpmPods(project, podspec) ? atMost(finding, "warning") : finding;
}

/** It uses a framework's helper, or a method or constant that it leaves to the Podfile to define. */
function needsPodfile({ helperCalls, evaluation }: Podspec): boolean {
  const usesUndefinedName = evaluation?.failures.some(
    (failure) =>
      failure.reach === "taken" &&
      !failure.afterUnreadCode &&
      (failure.kind === "undefined-constant" || (failure.kind === "undefined-method" && !failure.receiver)),
  );
  return usesUndefinedName === true || helperCalls.some(({ reach }) => reach === "taken");
}

function needsNpmPods(project: Project, podspec: Podspec): boolean {
  const isNeeded =
    podspec.helperCalls.length > 0 ||
    podspec.statements.some(
      ({ name, args }) => name === "dependency" && NPM_ONLY_POD.test(textOf(args[0]) ?? ""),
    );
  return isNeeded && isInPackage(project, podspec);
}
