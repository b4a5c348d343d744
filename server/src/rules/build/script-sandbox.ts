import type { Project } from "../../base/query/project.js";
import { someOf } from "../../base/text/words.js";
import { attributeTexts, resourceBundlesOf } from "../../hooks/plan/pod-facts.js";
import { hostsOf } from "../../manifests/xcode/index.js";
import { isEmbedded } from "../project/hosts.js";
import { defineRule } from "../rule.js";
import { type App, apps, type AppTarget, hooksMention, podTargetsOf, settingsOf, targetLine } from "./app.js";
import { POD } from "./example-pod.js";
import { compilesSources, hasDynamicBinary, type KnownPod, copiesResourcesIntoApp, textsOf } from "./pods.js";

const KEY = "ENABLE_USER_SCRIPT_SANDBOXING";
const EMBED = "[CP] Embed Pods Frameworks";
const COPY = "[CP] Copy Pods Resources";

/** CocoaPods embeds frameworks only in products of these types. */
const EMBEDS_FRAMEWORKS =
  /^(application(\.messages|\.on-demand-install-capable)?|bundle\.(unit-test|ui-testing)|watchkit2-extension)$/;

export const scriptSandbox = defineRule({
  id: "build/script-sandbox",
  severity: "warning",
  summary:
    "A target sandboxes its scripts, so CocoaPods' scripts cannot copy frameworks or resources into it.",
  explanation:
    "New Xcode projects turn `ENABLE_USER_SCRIPT_SANDBOXING` on, and CocoaPods leaves it. It must be off for the app's own target; a hook that walks the Pods project does not reach that.",
  example: {
    specs: { Charts: POD },
    files: { Podfile: "use_frameworks!\npod 'Charts'" },
    wrong: { "App.xcodeproj": { App: { debug: { [KEY]: "YES" } } } },
    right: { "App.xcodeproj": { App: { debug: { [KEY]: "NO" } } } },
  },
  toolOutput: ["Sandbox: {program} deny", "resources-to-copy-{target}.txt: Operation not permitted"],
  on: apps,

  *check(app, project) {
    const blocked = app.userTargets.flatMap((target) => {
      const setting = settingsOf(target, KEY).find(({ value }) => value === "YES");
      const phase = setting && scriptPhaseOf(project, app, target);
      return phase ? { target, setting, phase } : [];
    });
    const [first] = blocked;
    if (!first || hooksMention(app, /Embed Pods Frameworks|Copy Pods Resources/)) return;
    const names = someOf(blocked.map(({ target }) => target.name));
    const program = first.phase === EMBED ? "rsync" : "bash";
    yield {
      at: targetLine(app, first.target),
      message: `${KEY} is on for ${names}, so the build fails in ${first.phase} with "Sandbox: ${program} deny". In Xcode, select ${blocked.length > 1 ? "each" : "the"} target, open Build Settings and set User Script Sandboxing to No.`,
      related: blocked.flatMap(({ target, setting: { at } }) =>
        at ? { at, message: `It is turned on for ${target.name} here.` } : [],
      ),
    };
  },
});

/** Returns the name of a phase that the install gives the target. */
function scriptPhaseOf(project: Project, app: App, target: AppTarget): string | undefined {
  const { user } = target.aggregate;
  const { productType = "", buildPhases } = user.native;
  const podsOf = (each: AppTarget): KnownPod[] => podTargetsOf(app, each).map(({ pod }) => pod);
  const embedded = app.userTargets.filter(
    ({ aggregate: { user: other } }) =>
      isEmbedded(other) && hostsOf(user.xcode, other.native).includes(user.native),
  );
  const isEmbeddedPod = (pod: KnownPod): boolean =>
    (pod.buildType === "dynamic_framework" && compilesSources(pod)) ||
    hasDynamicBinary(project, app.manifest, pod);
  if (EMBEDS_FRAMEWORKS.test(productType) && [target, ...embedded].flatMap(podsOf).some(isEmbeddedPod))
    return EMBED;

  const isCopied = (pod: KnownPod): boolean =>
    copiesResourcesIntoApp(pod) &&
    textsOf(pod, "resources").length + (resourceBundlesOf(pod)?.length ?? 0) > 0;
  if (productType !== "library.static" && podsOf(target).some(isCopied)) return COPY;

  // For binaries and podspecs that podls cannot see, the phase from the last install tells.
  const isInDoubt = app.plan.pods.some(
    (pod) =>
      pod.users.includes(target.aggregate.request) &&
      (attributeTexts(pod, "vendored_frameworks")?.length ?? 1) > 0,
  );
  return isInDoubt ? buildPhases.find(({ name }) => name === EMBED || name === COPY)?.name : undefined;
}
