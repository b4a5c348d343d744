import { groupedBy } from "../../base/groups.js";
import { someOf } from "../../base/text/words.js";
import type { InstalledTarget, SetSetting } from "../../hooks/index.js";
import { declaredSettings, XCCONFIG_ATTRIBUTES } from "../../hooks/plan/pod-facts.js";
import type { Platform } from "../../schema/platforms.js";
import { type App, targetLine } from "./app.js";
import { type AppFinding, definePodRule } from "./define.js";
import { POD, UPDATE_CHARTS } from "./example-pod.js";
import { type Culprit, onPods, podsThat, settingIn } from "./places.js";
import { compilesSources, hasBinaries, type KnownPod } from "./pods.js";
import { haveSimulatorSlices, linksByHand, linksOwnBinary, withDependencies } from "./simulator-slices.js";
import { severityOf } from "./xcode-in-use.js";

const OUTCOME =
  'On Apple silicon that needs a Rosetta simulator, and other builds fail with "could not find module for target arm64-apple-ios-simulator"';

export const arm64SimulatorExcluded = definePodRule({
  id: "build/arm64-simulator-excluded",
  severity: "warning",
  summary:
    "A podspec, a hook or the Xcode project excludes arm64 for the simulator, although nothing needs that.",
  explanation:
    "It was a common workaround in 2020. A Mac with Apple silicon must then run the simulator under Rosetta, which Flutter's maintainers report iOS 26 to lack. Device builds are fine. A binary without such a slice needs the setting, so podls warns only where there is none.",
  example: {
    given: "Charts 1.0.0 excludes arm64 for the app, and Charts 2.0.0 does not.",
    specs: {
      Charts: [
        { ...POD, user_target_xcconfig: { "EXCLUDED_ARCHS[sdk=iphonesimulator*]": "arm64" } },
        { ...POD, version: "2.0.0" },
      ],
    },
    ...UPDATE_CHARTS,
  },
  toolOutput: [
    "for target 'arm64-apple-ios-simulator'; found: x86_64",
    "for target 'x86_64-apple-ios-simulator'; found: arm64",
    "do not support arm64 architecture, which is a requirement for Apple Silicon",
  ],

  *inApp(app, project) {
    const excluding = app.targets.flatMap((target) => exclusionOf(target) ?? []);
    const byPodspec = excluding.filter(({ setting }) => setting.setBy === "podspec");
    const pods = app.podTargets
      .map(({ pod }) => pod)
      .filter((pod) => keyOf(pod) && byPodspec.some(({ target }) => reaches(pod, target)));
    const needless = pods.filter((pod) => haveSimulatorSlices(project, app, withDependencies(app, pod)));
    const place = (each: readonly KnownPod[]) => onPods(project, app, each, keyIn);
    if (needless.length > 0) {
      const subject = podsThat(app, needless, "excludes", "exclude");
      const message = `${subject} arm64 for the simulator without need. ${OUTCOME}. Update to a release without EXCLUDED_ARCHS.`;
      yield { ...place(needless), message };
    } else if (pods.length > 0 && severityOf(app.xcode, "rosetta-simulator") === "warning") {
      const subject = podsThat(app, pods, "excludes", "exclude");
      const message = `${subject} arm64 for the simulator, probably for a binary's sake. ${OUTCOME}. Look for a release with an XCFramework.`;
      yield { ...place(pods), message, severity: "information" };
    }

    const own = excluding.filter((each) => !byPodspec.includes(each));
    if (own.length > 0 && haveSimulatorSlices(project, app, app.plan.pods) && !linksOwnBinary(app))
      yield* aboutApp(app, own);
  },

  attributes: XCCONFIG_ATTRIBUTES,
  *inPodspec({ manifest: podspec, builds }) {
    // One subspec's binary, or one in another pod, may be the reason.
    if (builds.some((pod) => hasBinaries(pod) || linksByHand(pod) || pod.needs?.size)) return;
    for (const pod of builds.filter((each) => keyOf(each) && compilesSources(each))) {
      const key = keyIn(podspec, pod);
      if (key)
        yield {
          at: key.at,
          message: `The pod is built from source, and need not exclude arm64. ${OUTCOME}. Remove the setting.`,
        };
    }
  },
});

interface Exclusion {
  readonly target: InstalledTarget;
  readonly setting: SetSetting;
}

const keyIn: Culprit = (podspec, pod) =>
  XCCONFIG_ATTRIBUTES.flatMap((name) => settingIn(name, keyOf(pod) ?? "")(podspec, pod) ?? [])[0];

function keysFor(platform: Platform | undefined): string[] {
  const simulator = platform?.sdk.replace(/os$/, "simulator");
  return !platform || simulator === platform.sdk
    ? []
    : [`EXCLUDED_ARCHS[sdk=${simulator}*]`, "EXCLUDED_ARCHS"];
}

function hasArm64(value: string | undefined): boolean {
  return value?.split(/\s/).includes("arm64") === true;
}

function keyOf(pod: KnownPod): string | undefined {
  const declared = XCCONFIG_ATTRIBUTES.map((name) => declaredSettings([pod], name));
  return keysFor(pod.platform).find((key) => declared.some((settings) => hasArm64(settings.get(key))));
}

/** The setting for the simulator hides the general one. */
function exclusionOf(target: InstalledTarget): Exclusion | undefined {
  const isBuilt = target.kind === "user" || (target.kind === "pod" && target.pod?.language !== "nothing");
  const keys = isBuilt ? keysFor(target.pod?.platform ?? target.aggregate?.request.platform) : [];
  const setting = target.configurations
    .map((configuration) =>
      keys.map((key) => target.setting(configuration, key)).find(({ kind }) => kind !== "unset"),
    )
    .find((each) => each?.kind === "set" && hasArm64(each.value));
  return setting?.kind === "set" ? { target, setting } : undefined;
}

function reaches(pod: KnownPod, { pod: built, aggregate }: InstalledTarget): boolean {
  return built === pod || (aggregate !== undefined && pod.users.includes(aggregate.request));
}

function aboutApp(app: App, exclusions: readonly Exclusion[]): AppFinding[] {
  const groups = groupedBy(exclusions, ({ setting }) =>
    setting.setBy === "hook" ? setting.at?.start : undefined,
  );
  return [...groups.values()].flatMap((group) => {
    const [first] = group;
    if (!first?.setting.at) return [];
    const { at, setBy } = first.setting;
    const reason = "although no pod has a binary that needs it";
    if (setBy === "hook")
      return { at, message: `This excludes arm64 for the simulator, ${reason}. ${OUTCOME}. Remove it.` };
    return {
      at: targetLine(app, first.target),
      message: `The Xcode project excludes arm64 for the simulator in ${someOf(group.flatMap(({ target }) => target.name ?? []))}, ${reason}. ${OUTCOME}. In Build Settings, clear Excluded Architectures.`,
      related: [{ at, message: "It is excluded here." }],
    };
  });
}
