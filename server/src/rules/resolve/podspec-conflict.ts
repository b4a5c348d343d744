import { dirname } from "pathe";
import { ancestors } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import { describeChain } from "../../install/conflict-messages.js";
import { lintConflictsAt } from "../../install/lint-prediction.js";
import type { Chain, Conflict } from "../../install/resolver/index.js";
import { podfileIn } from "../../manifests/neighbors.js";
import { rootName } from "../../manifests/pod-name.js";
import { certainAttribute } from "../../manifests/podspec/assignments.js";
import { attributeOf, findSpec, fullNameOf } from "../../manifests/podspec/attributes.js";
import type { Podspec, SpecStatement } from "../../manifests/podspec/index.js";
import { entryNamed, requirementsOf, textOf } from "../../manifests/statement.js";
import { isInPackage, specRepoDependenciesAt } from "../../published/dependencies.js";
import { displayOf } from "../../schema/platforms.js";
import type { Fix } from "../../edits/fix.js";
import { podspecs } from "../inputs.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";

export const podspecConflict = defineRule({
  id: "resolve/podspec-conflict",
  severity: "error",
  summary:
    "A podspec's dependencies conflict, lack one of its platforms, or need a higher deployment target than it has.",
  explanation:
    "`pod lib lint` resolves the pod and each subspec on every platform that it claims, and fails. It is information for a pod inside an app or an npm or Flutter package, where the app's Podfile decides.",
  example: {
    given: "Maps needs iOS 15.",
    specs: { Maps: { version: "1.0.0", platforms: { ios: "15.0" } } },
    wrong: `
      s.ios.deployment_target = '13.0'
      s.dependency 'Maps'
    `,
    right: `
      s.ios.deployment_target = '15.0'
      s.dependency 'Maps'
    `,
  },
  toolOutput: [
    "Encountered an unknown error (CocoaPods could not find compatible versions for pod",
    "Encountered an unknown error (The platform of the target `App`",
  ],
  isLintOnly: true,
  on: podspecs,

  *check(podspec, project) {
    // Platforms and subspecs repeat one cause, so each line gets one finding of each kind.
    const reported = new Set<string>();
    for (const conflict of lintConflictsAt(project, podspec.path) ?? []) {
      const message = describe(podspec, conflict);
      if (!message || involvesLocalPod(project, podspec, conflict)) continue;
      const places = conflict.chains.flatMap((chain) => {
        const at = lineOf(podspec, chain)?.args[0]?.at;
        return at ? { at, message: describeRoute(chain) } : [];
      });
      const main = places.at(-1);
      const key = `${conflict.kind} ${main?.at.start}`;
      if (!main || reported.has(key)) continue;
      reported.add(key);
      yield {
        at: main.at,
        severity: isPartOfApp(project, podspec) ? "information" : "error",
        message: `pod lib lint will fail: ${message}`,
        related: places.filter(({ at }) => at !== main.at),
        fixes: raiseDeploymentTarget(podspec, conflict),
        onlyForPublishing: true,
      };
    }
  },
});

/** A missing pod, version or subspec has a finding of its own, so this gives no text for it. */
function describe({ root }: Podspec, conflict: Conflict): string | undefined {
  const [first] = conflict.chains;
  if (!first) return undefined;
  const { name, deploymentTarget } = first.target;
  const platform = displayOf(first.target.platform);
  const route = first.steps.length > 1 ? ` It comes in through ${describeRoute(first)}.` : "";
  const routes = listOf([...new Set(conflict.chains.map(describeRoute))].slice(0, 4));
  const claims = root && attributeOf(root, "platforms") ? "claims" : "names no platform, so it also claims";
  switch (conflict.kind) {
    case "version-conflict":
      return `no single version of ${conflict.pod} meets ${routes}.`;
    case "no-combination":
      return `every version of ${conflict.pod} rules out another pod that is needed: ${routes}.`;
    case "deployment-target":
      return `${conflict.spec} ${conflict.version} needs ${platform} ${conflict.needed}, but ${name} allows ${deploymentTarget}.${route} Raise the deployment target.`;
    case "platform-unsupported":
      return `${name} ${claims} ${platform}, but ${conflict.spec} ${conflict.version} supports only ${listOf(conflict.supported.map(displayOf))}.${route} Limit the dependency or the pod to those platforms.`;
    default:
      return undefined;
  }
}

function describeRoute(chain: Chain): string {
  return describeChain(chain).replace(/ in the Podfile$/, "");
}

/** Returns the `dependency` line at which a chain starts, preferring one in the spec that is linted. */
function lineOf({ statements }: Podspec, { dependency, target }: Chain): SpecStatement | undefined {
  const lines = statements.filter(
    (line) =>
      line.name === "dependency" &&
      line.reach === "taken" &&
      line.spec.kind === "library" &&
      (line.platform ?? target.platform) === target.platform &&
      textOf(line.args[0]) === dependency.name &&
      requirementsOf(line).every(
        (each) => dependency.requirements.includes(textOf(each) ?? "") || !textOf(each),
      ),
  );
  return lines.find(({ spec }) => fullNameOf(spec) === target.name) ?? lines[0];
}

/** The linter uses the local copy of this pod, and may be given its siblings, whereas podls resolved published ones. */
function involvesLocalPod(project: Project, podspec: Podspec, { chains }: Conflict): boolean {
  const published = new Set(specRepoDependenciesAt(project, podspec.path).map(({ root }) => root));
  const named = podspec.statements.flatMap(
    ({ name, args }) => (name === "dependency" && textOf(args[0])) || [],
  );
  const local = new Set([podspec.spec?.name, ...named.map(rootName).filter((root) => !published.has(root))]);
  return chains.some(({ steps }) => steps.some(({ name }) => local.has(rootName(name))));
}

export function isPartOfApp(project: Project, podspec: Podspec): boolean {
  if (isInPackage(project, podspec)) return true;
  return [...ancestors(dirname(podspec.directory))].slice(0, 3).some((folder) => podfileIn(project, folder));
}

function raiseDeploymentTarget(podspec: Podspec, conflict: Conflict): Fix[] {
  const target = conflict.chains[0]?.target;
  if (conflict.kind !== "deployment-target" || !target?.platform) return [];
  for (let spec = findSpec(podspec, target.name); spec; spec = spec.parent) {
    const written = entryNamed(certainAttribute(spec, "platforms"), target.platform)?.value;
    if (!written || textOf(written) === undefined) continue;
    const title = `Raise the deployment target to ${conflict.needed}`;
    return changeString(podspec.text, written, conflict.needed).map((fix) => ({ ...fix, title }));
  }
  return [];
}
