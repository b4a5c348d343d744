import { groupedBy } from "../../base/groups.js";
import { isCertain } from "../../manifests/certainty.js";
import { concreteTargets } from "../../install/xcode-targets.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Target } from "../../manifests/podfile/index.js";
import {
  deploymentTargetOf,
  platformOf,
  podProviders,
  UNKNOWN,
} from "../../manifests/podfile/inheritance.js";
import { attributeOf, withDescendants } from "../../manifests/podspec/attributes.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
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
    const locked = lockfileOf(project, podfile)?.pods;
    const taken = locals.filter(({ pod }) => pod.reach === "taken");
    const byTarget = groupedBy(taken, ({ pod }) => pod.target);
    for (const target of concreteTargets(podfile)) {
      for (const local of podProviders(target).flatMap((provider) => byTarget.get(provider) ?? [])) {
        const finding = problemWith(podfile.text, target, local, locked?.has(local.name) === true);
        if (finding) yield finding;
      }
    }
  },
});

function problemWith(
  text: string,
  target: Target,
  { pod, name, podspec }: LocalPod,
  isLocked: boolean,
): Finding | undefined {
  const declared = platformOf(target);
  const spec = podspec?.spec?.find(name);
  if (
    !declared ||
    declared === UNKNOWN ||
    (declared.version && !isCertain(declared.version)) ||
    spec?.kind !== "library" ||
    !podspec?.root
  )
    return undefined;
  const isSure = withDescendants(podspec.root).every((each) => {
    const platforms = attributeOf(each, "platforms");
    const isSwitched = each.statements.some(
      ({ attribute, reach }) => reach !== "taken" && /^(platform|deployment)/.test(attribute?.name ?? ""),
    );
    return each.amendedBy !== "unknown" && !isSwitched && (!platforms || isCertain(platforms));
  });
  if (!isSure) return undefined;

  const { platform, statement } = declared;
  const related = [{ at: statement.at, message: "The platform is set here." }];
  if (!spec.supports(platform.name)) {
    return {
      at: pod.nameAt,
      related,
      message: `${name} does not support ${platform.display}: its podspec lists only ${spec.platforms.join(", ")}.`,
    };
  }
  const [needed, given] = [spec.deploymentTarget(platform.name), deploymentTargetOf(declared)].map((each) =>
    each ? parseVersion(each) : undefined,
  );
  if (!needed || !given || compareSegments(needed, given) <= 0) return undefined;
  return {
    at: pod.nameAt,
    related,
    severity: isLocked ? "warning" : "error",
    message: `${name} needs ${platform.display} ${needed.text}, but the Podfile has ${given.text}${declared.version ? "" : ", the default"}. Raise the platform line to ${needed.text}.`,
    fixes: raisePlatform(text, declared, needed.text),
  };
}
