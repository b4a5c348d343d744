import { baseNameOf, findSpec, fullNameOf } from "../../manifests/podspec/attributes.js";
import { rootName } from "../../manifests/pod-name.js";
import { itemsOf, textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString, suggest } from "../suggestions.js";
import { assignmentsOf, knowsAllChildren } from "../../manifests/podspec/assignments.js";

export const unknownSubspec = defineRule({
  id: "podspec/unknown-subspec",
  severity: "warning",
  summary: "A default subspec, or a sibling that a spec depends on, does not exist.",
  explanation: "The linter accepts it, but every `pod install` that needs that spec fails.",
  example: {
    wrong: `
      s.default_subspec = 'Cor'
      s.subspec 'Core' do |core|
        core.source_files = 'Sources/*.m'
      end
    `,
    right: `
      s.default_subspec = 'Core'
      s.subspec 'Core' do |core|
        core.source_files = 'Sources/*.m'
      end
    `,
  },
  toolOutput: ["Unable to find a specification named `{subspec}` in `{pod}`"],
  on: podspecs,

  *check(podspec) {
    const { root, text, statements, specs } = podspec;
    const pod = root && baseNameOf(root);
    if (!pod || !knowsAllChildren(podspec)) return;
    const ownPrefix = `${pod}/`;
    const names = new Set(specs.flatMap((spec) => fullNameOf(spec) ?? []));
    const uses = [
      ...assignmentsOf(podspec, "default_subspecs").flatMap((assignment) =>
        itemsOf(assignment).map((written) => ({ written, prefix: ownPrefix })),
      ),
      ...statements
        .filter(({ name, args }) => name === "dependency" && textOf(args[0])?.startsWith(ownPrefix))
        .flatMap(({ args: [written] }) => (written ? { written, prefix: "" } : [])),
    ];
    for (const { written, prefix } of uses) {
      const given = textOf(written);
      const name = prefix + (given ?? "");
      if (
        !given ||
        name === `${pod}/none` ||
        rootName(name) !== pod ||
        names.has(name) ||
        findSpec(podspec, name)
      )
        continue;
      const { meant, question } = suggest(
        name.slice(pod.length + 1),
        [...names].map((each) => each.slice(pod.length + 1)),
      );
      yield {
        at: written.at,
        message: `${pod} has no subspec ${name.slice(pod.length + 1)}, so pod install will fail.${question}`,
        fixes: changeString(text, written, meant && `${pod}/${meant}`.slice(prefix.length)),
      };
    }
  },
});
