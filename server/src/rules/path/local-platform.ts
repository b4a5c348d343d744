import { groupedBy } from "../../base/groups.js";
import { isCertain } from "../../manifests/certainty.js";
import { concreteTargets } from "../../install/xcode-targets.js";
import { counted } from "../../base/text/words.js";
import { compareSystems, highestFirst } from "../../install/platform-needs.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Spec } from "../../manifests/specification/spec.js";
import {
  deploymentTargetOf,
  platformOf,
  podProviders,
  type TargetPlatform,
  UNKNOWN,
} from "../../manifests/podfile/inheritance.js";
import { attributeOf, withDescendants } from "../../manifests/podspec/attributes.js";
import { raisePlatform } from "../../edits/raise-platform.js";
import { defineRule, type Finding } from "../rule.js";
import { type LocalPod, localPods } from "./local-pods.js";

export const localPlatform = defineRule({
  id: "path/local-platform",
  severity: "error",
  summary:
    "A local pod needs a higher deployment target than the Podfile has, or does not support its platform.",
  explanation:
    "CocoaPods fails to resolve, and does not say which version the pod needs. For a pod that is already in Podfile.lock, a deployment target that is too low is only a warning.",
  example: {
    files: { "Kit/Kit.podspec": "s.platform = :ios, '16.0'" },
    wrong: `
      platform :ios, '15.0'
      pod 'Kit', :path => 'Kit'
    `,
    right: `
      platform :ios, '16.0'
      pod 'Kit', :path => 'Kit'
    `,
  },
  toolOutput: [
    "but they required a higher minimum deployment target",
    "is not compatible with `{pod}`, which does not support `{platform}`",
  ],
  on: localPods,

  *check({ podfile, locals }, project) {
    const taken = locals.filter(({ pod }) => pod.reach === "taken");
    const byTarget = groupedBy(taken, ({ pod }) => pod.target);
    const lockfile = lockfileOf(project, podfile);
    for (const target of concreteTargets(podfile)) {
      const declared = platformOf(target);
      if (!declared || declared === UNKNOWN || (declared.version && !isCertain(declared.version))) continue;
      const pods = podProviders(target).flatMap((provider) => byTarget.get(provider) ?? []);
      const specs = pods.flatMap((local) => withSureSpec(local) ?? []);
      yield* specs.flatMap((local) => unsupported(declared, local) ?? []);
      const finding = tooLow(podfile.text, declared, specs, lockfile);
      if (finding) yield finding;
    }
  },
});

type SpecifiedPod = LocalPod & { readonly spec: Spec };

function withSureSpec(local: LocalPod): SpecifiedPod | undefined {
  const { podspec, name } = local;
  const spec = podspec?.spec?.find(name);
  if (spec?.kind !== "library" || !podspec?.root) return undefined;
  const isSure = withDescendants(podspec.root).every((each) => {
    const platforms = attributeOf(each, "platforms");
    const isSwitched = each.statements.some(
      ({ attribute, reach }) => reach !== "taken" && /^(platform|deployment)/.test(attribute?.name ?? ""),
    );
    return each.amendedBy !== "unknown" && !isSwitched && (!platforms || isCertain(platforms));
  });
  return isSure ? { ...local, spec } : undefined;
}

function unsupported(
  { platform, statement }: TargetPlatform,
  { pod, name, spec }: SpecifiedPod,
): Finding | undefined {
  if (spec.supports(platform.name)) return undefined;
  return {
    at: pod.nameAt,
    related: [{ at: statement.at, message: "The platform is set here." }],
    message: `${name} does not support ${platform.display}: its podspec lists only ${spec.platforms.join(", ")}.`,
  };
}

/** One finding, on the pod that needs most. CocoaPods only warns of pods that are already in the lockfile. */
function tooLow(
  text: string,
  declared: TargetPlatform,
  locals: readonly SpecifiedPod[],
  lockfile: Lockfile | undefined,
): Finding | undefined {
  const { platform, statement } = declared;
  const given = deploymentTargetOf(declared);
  const needs = locals.flatMap(({ pod, name, spec }) => {
    const needed = spec.deploymentTarget(platform.name);
    const isMet = !needed || !given || compareSystems(needed, given) <= 0;
    return isMet ? [] : { pod: name, version: spec.version ?? "", needed, at: pod.nameAt };
  });
  const [highest, ...others] = highestFirst(needs);
  if (!highest) return undefined;
  const more =
    others.length > 0
      ? ` That also suits ${counted(others.length, "other pod")} that ${given} is too low for.`
      : "";
  return {
    at: highest.at,
    severity: needs.every(({ pod }) => lockfile?.pods.has(pod)) ? "warning" : "error",
    related: [{ at: statement.at, message: "The platform is set here." }],
    message: `${highest.pod} needs ${platform.display} ${highest.needed}, but the Podfile has ${given}${declared.version ? "" : ", the default"}. Raise the platform line to ${highest.needed}.${more}`,
    fixes: raisePlatform(text, declared, highest.needed),
  };
}
