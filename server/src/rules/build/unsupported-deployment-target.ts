import type { Project } from "../../base/query/project.js";
import { someOf } from "../../base/text/words.js";
import { raisePlatform } from "../../edits/raise-platform.js";
import { deploymentTargetOf, highestVersion } from "../../hooks/plan/pod-facts.js";
import { PLATFORMS } from "../../schema/platforms.js";
import { type App, targetLine } from "./app.js";
import { type AppFinding, definePodRule } from "./define.js";
import {
  appVersionOf,
  assignmentOf,
  byCause,
  type Deployment,
  deploymentOf,
  onAssignment,
  raiseFixes,
} from "./deployment-targets.js";
import { POD, UPDATE_CHARTS } from "./example-pod.js";
import { type Floor, floorOf } from "./floor.js";
import { lowVersionsIn } from "./low-podspec.js";
import { deploymentTargetIn, namesOf, onPods } from "./places.js";
import { isBelow, lowestVersion } from "./versions.js";

export const unsupportedDeploymentTarget = definePodRule({
  id: "build/unsupported-deployment-target",
  severity: "warning",
  summary: "A pod, a resource bundle or the app has a deployment target that the Xcode in use refuses.",
  explanation:
    "Xcode 27 fails on any target below iOS 15, tvOS 15, watchOS 9 or macOS 12, where earlier releases only warned. That includes pods which have nothing to compile. Most published pods ask for less, so podls needs a sign of that Xcode, such as the `xcode` setting.",
  example: {
    given: "Charts 1.0.0 asks for iOS 12.0, and Charts 2.0.0 for iOS 15.0.",
    settings: { xcode: "27" },
    specs: {
      Charts: [
        { ...POD, platforms: { ios: "12.0" } },
        { ...POD, version: "2.0.0" },
      ],
    },
    ...UPDATE_CHARTS,
  },
  toolOutput: ["is set to {version}, but the range of supported deployment target versions is"],

  inApp(app, project) {
    const findings = PLATFORMS.flatMap((platform) => floorOf(app.xcode, platform) ?? []).flatMap((floor) => {
      const low = app.targets
        .flatMap((target) => deploymentOf(target) ?? [])
        .filter(({ platform, version }) => platform === floor.platform && isBelow(version, floor.version));
      const own = low.filter((each) => followsApp(app, each));
      const others = low.filter((each) => !own.includes(each));
      return [...aboutApp(app, floor, own), ...aboutPods(project, app, floor, others)];
    });
    const { at } = app.xcode;
    const evidence = at ? [{ at, message: `This points to Xcode ${app.xcode.version}.` }] : [];
    return withOneNote(findings).map((it) => ({ ...it, related: [...(it.related ?? []), ...evidence] }));
  },

  *inPodspec(library) {
    const low = lowVersionsIn(library, ({ platform }, version) => {
      const lowest = floorOf(library.xcode, platform)?.version;
      return isBelow(version, lowest) ? lowest : undefined;
    });
    const floor = low && floorOf(library.xcode, low.platform);
    if (!floor) return;
    const { at, related, fixes, declared, wanted } = low;
    const message = `${floor.refusal} In any app, the pod is built for ${declared}, so ask for at least ${wanted}.`;
    yield { at, severity: floor.severity, message, related, fixes };
  },
});

/** Tells whether the version is the app's own or the `platform` line's, which some helpers hand on to the pods. */
function followsApp(app: App, deployment: Deployment): boolean {
  const { kind, pod } = deployment.target;
  if (assignmentOf(app, deployment)) return false;
  return (
    !pod?.specs ||
    kind === "user" ||
    (deployment.setting.setBy === "cocoapods" && deploymentTargetOf(pod) !== deployment.version)
  );
}

function aboutApp(app: App, floor: Floor, deployments: readonly Deployment[]): AppFinding[] {
  const inXcode = deployments.filter(({ target }) => target.kind === "user");
  const line = app.plan.aggregates
    .map(({ request }) => request)
    .find(
      (it) => it.platform === floor.platform && isBelow(it.deploymentTarget, floor.version),
    )?.platformLine;
  const at = line
    ? (line.version?.at ?? line.statement.at)
    : inXcode[0] && targetLine(app, inXcode[0].target);
  if (!at || deployments.length === 0) return [];
  const targets = someOf(inXcode.flatMap(({ target }) => target.name ?? []));
  const steps = [
    ...(line ? ["the platform line"] : []),
    ...(targets ? [`Minimum Deployments on the General tab of ${targets} in Xcode`] : []),
  ];
  return [
    {
      at,
      severity: floor.severity,
      message: `${floor.refusal} The app is built for ${lowestVersion(deployments.map((it) => it.version))}, so raise ${steps.join(", and ")}.`,
      related: inXcode.flatMap(({ target, setting }) =>
        setting.at ? { at: setting.at, message: `${target.name} gets its version here.` } : [],
      ),
      fixes: line ? raisePlatform(app.manifest.text, line, floor.version) : [],
    },
  ];
}

function aboutPods(
  project: Project,
  app: App,
  floor: Floor,
  deployments: readonly Deployment[],
): AppFinding[] {
  const { severity, refusal } = floor;
  const wanted =
    highestVersion([floor.version, appVersionOf(app, floor.platform) ?? floor.version]) ?? floor.version;
  return byCause(app, deployments).map((low) => {
    const { version, pods, assignment } = low;
    const fixes = raiseFixes(project, app, low, wanted);
    if (assignment) {
      const message = `${refusal} This line assigns ${version}, so change it to ${wanted}.`;
      return { at: onAssignment(app, assignment), severity, message, fixes, pods };
    }
    const areBundles = low.deployments.every(({ target }) => target.kind === "resource-bundle");
    const subject = `${areBundles ? "the resource bundles of " : ""}${namesOf(app, pods)}`;
    const isSame = low.deployments.every((each) => each.version === version);
    const message = `${refusal} It would build ${subject} for ${isSame ? "" : "as low as "}${version}, whatever the platform line says. Update the pods or raise their deployment target in post_install.`;
    return { ...onPods(project, app, pods, deploymentTargetIn), severity, message, fixes };
  });
}

function withOneNote(findings: readonly AppFinding[]): AppFinding[] {
  const note = findings.find(({ severity }) => severity === "information");
  return findings.filter((finding) => finding.severity !== "information" || finding === note);
}
