import { listOf } from "../../base/text/words.js";
import { directivePodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { baseNameOf, findSpec } from "../../manifests/podspec/attributes.js";
import { type Podspec, podspecAt } from "../../manifests/podspec/index.js";
import { entryNamed, itemsOf, textOf, type LocatedValue } from "../../manifests/statement.js";
import { callsOf } from "../../manifests/podfile/calls.js";
import { knowsAllChildren } from "../../manifests/podspec/assignments.js";
import { CHILD_SPEC_OPTIONS } from "../../schema/podfile/index.js";
import { defineRule, type Finding } from "../rule.js";
import { changeString, suggest } from "../suggestions.js";
import { localPods } from "./local-pods.js";

export const unknownLocalSubspec = defineRule({
  id: "path/unknown-local-subspec",
  severity: "error",
  summary: "A local pod has no subspec, test spec or app spec of that name.",
  example: {
    files: { "Kit/Kit.podspec": "s.subspec('Core') { |core| core.source_files = 'Sources/*.m' }" },
    wrong: "pod 'Kit/Cor', :path => 'Kit'",
    right: "pod 'Kit/Core', :path => 'Kit'",
  },
  toolOutput: ["None of your spec sources contain a spec satisfying the dependency: `{pod}/{subspec} (from"],
  on: localPods,

  *check({ podfile, locals }, project) {
    const { text } = podfile;
    for (const { pod, name, podspec } of locals) {
      const [first] = pod.statement.args;
      const own = podspec && first && missingFrom(text, podspec, "", first);
      const parts = CHILD_SPEC_OPTIONS.flatMap((key) => itemsOf(optionNamed(pod, key)?.value));
      const findings =
        own || !podspec ? [own] : parts.map((part) => missingFrom(text, podspec, `${name}/`, part));
      for (const finding of findings) if (finding) yield finding;
    }
    for (const call of callsOf(podfile, "podspec")) {
      const file = directivePodspecOf(project, podfile, call);
      const podspec = file && podspecAt(project, file.path);
      for (const part of ["subspec", "subspecs"].flatMap((key) =>
        itemsOf(entryNamed(call.args[0], key)?.value),
      )) {
        const finding = podspec?.spec && missingFrom(text, podspec, `${podspec.spec.name}/`, part);
        if (finding) yield finding;
      }
    }
  },
});

function missingFrom(
  text: string,
  podspec: Podspec,
  prefix: string,
  written: LocatedValue,
): Finding | undefined {
  const given = textOf(written);
  const name = prefix + (given ?? "");
  if (given === undefined || !name.includes("/") || findSpec(podspec, name) || !knowsAllChildren(podspec))
    return undefined;
  const slash = name.lastIndexOf("/");
  const names =
    findSpec(podspec, name.slice(0, slash))?.children.flatMap((child) => baseNameOf(child) ?? []) ?? [];
  const { meant, question } = suggest(name.slice(slash + 1), names);
  return {
    at: written.at,
    message: `${name.slice(0, slash)} has no subspec ${name.slice(slash + 1)}.${question || (names.length > 0 ? ` It has ${listOf(names.slice(0, 12))}.` : "")}`,
    fixes: changeString(text, written, meant && (name.slice(0, slash + 1) + meant).slice(prefix.length)),
  };
}
