import { distance } from "fastest-levenshtein";
import { manifestAt } from "../../manifests/index.js";
import type { MemberUse } from "../../manifests/manifest.js";
import { legacyForm } from "../../schema/legacy.js";
import { defineRule, type Finding } from "../rule.js";
import { manifests } from "../inputs.js";
import { asMessage, changeTo, suggest } from "../suggestions.js";

/** Every Ruby object has these methods. */
const UNIVERSAL =
  /^(\W+|\w+\?|to_\w+|class|inspect|tap|then|try|send|public_send|dup|clone|hash|freeze|extend|methods?|instance_\w+)$/;

export const hookMember = defineRule({
  id: "podfile/hook-member",
  severity: "error",
  summary:
    "A hook uses something that the installer, or another object it receives, does not have at that point.",
  explanation:
    "CocoaPods downloads everything and then fails while running the hook. These objects have more members than podls knows, so only removed ones and likely typos are reported.",
  example: {
    wrong: `
      post_install do |installer|
        installer.project.targets.each { |target| puts target.name }
      end
    `,
    right: `
      post_install do |installer|
        installer.pods_project.targets.each { |target| puts target.name }
      end
    `,
  },
  toolOutput: ["An error occurred while processing the {hook} hook of the Podfile"],
  on: { ...manifests, kinds: ["podfile", "plugin"], read: manifestAt },

  *check({ memberUses, text }) {
    for (const use of memberUses) {
      // Hooks probe for what other releases have, and define what is missing.
      const isGuarded = (): boolean =>
        [`respond_to?(:${use.name}`, `respond_to? :${use.name}`, `.${use.name};`, `def ${use.name}`].some(
          (probe) => text.includes(probe),
        );
      const problem =
        use.node?.kind === "call" && use.node.name === use.name ? problemWith(use, text) : undefined;
      if (problem && !isGuarded()) yield { at: use.at, ...problem };
    }
  },
});

function problemWith(
  { name, type, member, hook, at }: MemberUse,
  text: string,
): Omit<Finding, "at"> | undefined {
  if (member) {
    const isUsed = text[at.end] === ".";
    if (!hook || !isUsed || !member.nilIn?.includes(hook)) return undefined;
    return { message: `${name} is still nil in ${hook}. Move this to post_install.` };
  }
  const legacy = type.name === "Installer" ? legacyForm("installer", name) : undefined;
  if (legacy) {
    const message = `installer.${name} was removed. ${asMessage(legacy.advice)}`;
    return { obsolete: true, message, fixes: changeTo(at, legacy.renamedTo, name === "project") };
  }
  const advice =
    type.unavailable && Object.hasOwn(type.unavailable, name) ? type.unavailable[name] : undefined;
  if (advice)
    return { severity: "warning", message: `${type.name} has no ${name} to call. ${asMessage(advice)}` };
  if (UNIVERSAL.test(name)) return undefined;
  const { meant, question } = suggest(
    name,
    type.members.map((each) => each.name),
  );
  const isNearMiss = meant !== undefined && name.length > 5 && distance(name, meant) === 1;
  if (!type.isComplete && !isNearMiss) return undefined;
  return {
    severity: type.isComplete ? "error" : "warning",
    message: `${type.name} has no ${name}.${question}`,
    fixes: changeTo(at, meant),
  };
}
