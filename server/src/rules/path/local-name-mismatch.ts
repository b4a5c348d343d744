import { relative } from "pathe";
import { attributeOf } from "../../manifests/podspec/attributes.js";
import { rootName } from "../../manifests/pod-name.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { localPods } from "./local-pods.js";

export const localNameMismatch = defineRule({
  id: "path/local-name-mismatch",
  severity: "error",
  summary: "A local podspec gives its pod a different name than the Podfile does.",
  example: {
    files: { Podfile: "pod 'Kit', :path => 'Kit'" },
    wrong: { "Kit/Kit.podspec": "s.name = 'MyKit'" },
    right: { "Kit/Kit.podspec": "s.name = 'Kit'" },
  },
  toolOutput: ["The name of the given podspec `{name}` doesn't match the expected one `{pod}`"],
  on: localPods,

  *check({ podfile, locals }) {
    for (const { pod, name, podspec } of locals) {
      const written = podspec?.root && attributeOf(podspec.root, "name");
      const actual = textOf(written);
      if (!podspec || !written || !actual || actual === rootName(name)) continue;
      yield {
        at: pod.nameAt,
        message: `${relative(podfile.directory, podspec.path)} names its pod ${actual}, not ${rootName(name)}. The pod line, the podspec's name and its file name must agree.`,
        related: [{ at: written.at, message: "The podspec's name." }],
      };
    }
  },
});
