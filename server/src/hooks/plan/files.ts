// The files in `Pods` as the hooks find them.

import { join } from "pathe";
import type { Aggregate, InstallPlan } from "./index.js";
import { attributeTexts, resourceBundlesOf } from "./pod-facts.js";
import type { PodVariant } from "./pod-variants.js";

export const SUPPORT_FILES = "Target Support Files";

/** What CocoaPods itself keeps at the top of `Pods`. */
const OWN_ENTRIES = /^(headers|local podspecs|manifest\.lock|.*\.xcodeproj|\..*)$/i;

export type SandboxFile =
  | { readonly kind: "file" | "directory" | "unknown" }
  /** `reason` completes "because …". */
  | { readonly kind: "missing"; readonly reason: string };

export function sandboxRoot({ podfile }: InstallPlan): string {
  return join(podfile.directory, "Pods");
}

/** The support file whose name is the target's with this ending. Without an ending, the folder itself. */
export function supportFile(
  plan: InstallPlan,
  label: string | undefined,
  ending: string,
): string | undefined {
  return label && join(sandboxRoot(plan), SUPPORT_FILES, label, ending && label + ending);
}

export function xcconfigPath(
  plan: InstallPlan,
  label: string | undefined,
  variant: string,
): string | undefined {
  return supportFile(plan, label, `.${variant.replaceAll("/", "-").toLowerCase()}.xcconfig`);
}

/** Takes the parts of a path below `Pods`, once the projects are generated. */
export function sandboxFile(plan: InstallPlan, [top, ...below]: readonly string[]): SandboxFile {
  if (top === undefined) return { kind: "directory" };
  if (isSameName(top, SUPPORT_FILES)) return supportFileNamed(plan, below);
  if (OWN_ENTRIES.test(top) || !plan.namesAllPods) return { kind: "unknown" };
  const pod = plan.pods.find(({ podName }) => isSameName(podName, top));
  if (!pod) return { kind: "missing", reason: `${top} is not among the pods` };
  return pod.podspec
    ? { kind: "missing", reason: `${top} is a :path pod, which is not copied to Pods` }
    : { kind: "unknown" };
}

function supportFileNamed(plan: InstallPlan, [folder, file, ...deeper]: readonly string[]): SandboxFile {
  if (folder === undefined) return { kind: "directory" };
  const aggregate = plan.aggregates.find(({ label }) => isSameName(label, folder));
  const pod = plan.pods.find(({ label }) => isSameName(label, folder));
  if (!aggregate && !pod) {
    const isSure = plan.namesAllPods && [...plan.pods, ...plan.aggregates].every(({ label }) => label);
    return isSure
      ? { kind: "missing", reason: `the install has no target named ${folder}` }
      : { kind: "unknown" };
  }
  if (file === undefined) return { kind: "directory" };
  if (deeper.length > 0 || !isSameName(file.slice(0, folder.length), folder)) return { kind: "unknown" };
  const ending = file.slice(folder.length).toLowerCase();
  if (aggregate) return aggregateFile(plan, aggregate, ending);
  return { kind: /^\.(debug|release)\.xcconfig$/.test(ending) ? "file" : "unknown" };
}

function aggregateFile(
  plan: InstallPlan,
  { request, user, configurations }: Aggregate,
  ending: string,
): SandboxFile {
  const [, variant] = /^\.(.*)\.xcconfig$/.exec(ending) ?? [];
  if (variant !== undefined) {
    if ([...configurations.keys()].some((name) => isSameName(name, variant))) return { kind: "file" };
    return user
      ? { kind: "missing", reason: `${user.native.name} has no configuration named ${variant}` }
      : { kind: "unknown" };
  }
  if (/^-acknowledgements\.(plist|markdown)$/.test(ending)) return { kind: "file" };
  // A host also embeds the pods of its extensions, so the pods of all targets count.
  const name = request.target.name ?? "the target";
  if (ending === "-frameworks.sh" && plan.pods.every(needsNoEmbedding))
    return { kind: "missing", reason: `${name} has no dynamic frameworks to embed` };
  if (ending === "-resources.sh" && plan.pods.every(hasNoResources))
    return { kind: "missing", reason: `${name} has no pods with resources to copy` };
  return { kind: "unknown" };
}

function needsNoEmbedding(pod: PodVariant): boolean {
  return (
    pod.buildType?.startsWith("static") === true && attributeTexts(pod, "vendored_frameworks")?.length === 0
  );
}

function hasNoResources(pod: PodVariant): boolean {
  return attributeTexts(pod, "resources")?.length === 0 && resourceBundlesOf(pod)?.length === 0;
}

/** A Mac's disk ignores letter case. */
function isSameName(a: string | undefined, b: string): boolean {
  return a?.toLowerCase() === b.toLowerCase();
}
