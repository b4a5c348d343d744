import { inlineCode, plainText } from "../../base/text/markdown.js";
import { counted } from "../../base/text/words.js";
import type { DirectiveCall, Target } from "../../manifests/podfile/index.js";
import {
  deploymentTargetOf,
  inheritanceOf,
  isAbstract,
  isExclusive,
  linkageOf,
  platformOf,
  podProviders,
  UNKNOWN,
} from "../../manifests/podfile/inheritance.js";

const MAX_PODS = 30;

/** Describes a target's settings, and where each comes from. */
export function describeTarget(target: Target): string {
  const from = ({ target: setter }: DirectiveCall): string =>
    setter === target ? "" : `, from ${placeOf(setter)}`;
  const [platform, linkage] = [platformOf(target), linkageOf(target)];
  const platformText =
    platform === UNKNOWN || !platform
      ? (platform ?? "not set, so taken from the Xcode project")
      : `${platform.platform.display} ${plainText(deploymentTargetOf(platform) ?? "")}`.trim() +
        from(platform.statement);
  const linkageText =
    linkage === UNKNOWN
      ? linkage
      : `${linkage.linkage} ${linkage.packaging === "library" ? "libraries" : "frameworks"}${linkage.statement ? from(linkage.statement) : ", the default"}`;

  const lines = [`Platform: ${platformText}`, `Pods are built as: ${linkageText}`];
  for (const provider of podProviders(target).filter(({ pods }) => pods.length > 0)) {
    const names = provider.pods.slice(0, MAX_PODS).map(({ name }) => inlineCode(name ?? "…"));
    const more = provider.pods.length > MAX_PODS ? " …" : "";
    lines.push(
      `${counted(provider.pods.length, "pod")} ${provider === target ? "of its own" : `from ${placeOf(provider)}`}: ${names.join(", ")}${more}`,
    );
  }
  if (target.parent && isExclusive(target) === true) {
    const canImport = inheritanceOf(target) === "search_paths";
    lines.push(
      `It ${canImport ? "can import, but does not link," : "gets none of"} the pods of ${placeOf(target.parent)}`,
    );
  }
  return `**${isAbstract(target) ? "Abstract target" : "Target"} ${plainText(target.name ?? "")}**\n\n${lines.map((line) => `- ${line}`).join("\n")}`;
}

function placeOf({ parent, name }: Target): string {
  return parent ? inlineCode(name ?? "…") : "the top level";
}
