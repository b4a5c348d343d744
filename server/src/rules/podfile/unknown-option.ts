import { replace } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { isAssumed, isOtherThan, kindOf } from "../../manifests/certainty.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { hasOptions } from "../../manifests/podfile/pod.js";
import { entriesOf, type LocatedEntry } from "../../manifests/statement.js";
import { legacyForm } from "../../schema/legacy.js";
import { DIRECTIVES, POD_OPTIONS } from "../../schema/podfile/index.js";
import { defineRule, type Finding } from "../rule.js";
import { podfiles } from "../inputs.js";
import { changeKey, suggest } from "../suggestions.js";
import { callsOf, mayBePatched } from "../../manifests/podfile/calls.js";

const POD_KEYS = POD_OPTIONS.map(({ name }) => name);

export const unknownOption = defineRule({
  id: "podfile/unknown-option",
  severity: "error",
  summary: "`pod`, `install!`, `podspec` or `script_phase` is given an option that it does not have.",
  explanation:
    "On a `pod` line CocoaPods treats any unknown key as an external source, and fails with a message that hides the cause. Together with `:path` or `:podspec` it ignores the key, which is a warning. Nothing is reported where a plugin may add options.",
  example: {
    wrong: "pod 'Logger', :modular_header => true",
    right: "pod 'Logger', :modular_headers => true",
  },
  toolOutput: [
    "Unknown external source parameters for `{pod}`",
    "A dependency with an external source may not specify version requirements",
    "Unknown installation options: {options}",
    "Unrecognized options for the podspec method",
    "Unrecognized options `{options}` in shell script",
  ],
  on: podfiles,

  *check(podfile, project) {
    const { text } = podfile;
    const found: Finding[] = podfile.pods
      .filter(hasOptions)
      .flatMap((pod) => pod.sourceOptions.flatMap((entry) => podOptionProblem(text, pod, entry) ?? []));
    for (const { name, args } of callsOf(podfile, "install!", "podspec", "script_phase")) {
      const keys =
        DIRECTIVES.get(name)
          ?.parameters.at(-1)
          ?.keys?.map((key) => key.name) ?? [];
      for (const entry of entriesOf(args.at(-1))) {
        if (entry.name === undefined || keys.includes(entry.name)) continue;
        const { meant, question } = suggest(entry.name, keys, ":");
        const message = `${name} has no option :${entry.name}.${question}`;
        found.push({ at: entry.key.at, message, fixes: changeKey(text, entry, meant) });
      }
    }
    if (found.length > 0 && !mayBePatched(project, podfile)) yield* found;
  },
});

function podOptionProblem(text: string, pod: Pod, entry: LocatedEntry): Finding | undefined {
  const { name, key, pair } = entry;
  if (name === undefined || legacyForm("pod-option", name) || isAssumed(entry.value)) return undefined;
  // CocoaPods drops an option whose value is nil, as an unknown one may be.
  const isIgnored = pod.origin.kind === "path" || pod.origin.kind === "podspec";
  const common = {
    at: key.at,
    severity: isIgnored || !isOtherThan(entry.value, "nil") ? "warning" : "error",
  } as const;
  if (kindOf(key) === "string" && POD_KEYS.includes(name)) {
    // Beside a source that CocoaPods knows, the line may install as it is.
    const safe = pod.origin.kind === "unknown";
    const fixes = pair ? [{ title: `Change to :${name}`, edits: [replace(pair.key, `:${name}`)], safe }] : [];
    return { ...common, fixes, message: `CocoaPods does not recognize '${name}' in quotes. Write :${name}.` };
  }
  if (!POD_KEYS.includes(name)) {
    const { meant, question } = suggest(name, POD_KEYS, ":");
    const advice = name === "version" ? " Write the version right after the name." : question;
    const message = `pod has no option :${name}${isIgnored ? ", so CocoaPods ignores it" : ""}.${advice}`;
    return { ...common, message, fixes: changeKey(text, entry, meant) };
  }

  const owners = POD_OPTIONS.filter(({ companions }) => companions?.includes(name)).map(
    (owner) => owner.name,
  );
  const written = pod.options.map((option) => option.name ?? "");
  const hasTypo = pod.sourceOptions.some(
    (other) => kindOf(other.key) !== "symbol" || !POD_KEYS.includes(other.name ?? ""),
  );
  if (
    owners.length === 0 ||
    hasTypo ||
    owners.some((owner) => written.includes(owner)) ||
    written.includes("source")
  )
    return undefined;
  const wanted = listOf(
    owners.map((owner) => `:${owner}`),
    "or",
  );
  return {
    ...common,
    message: `:${name} goes only with ${wanted}, which ${pod.name ?? "this pod"} does not have.${isIgnored ? " CocoaPods ignores it." : ""}`,
  };
}
