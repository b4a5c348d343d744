import { relative } from "pathe";
import { defineRule } from "../rule.js";
import { failingManifests } from "../inputs.js";

export const malformedFile = defineRule({
  id: "path/malformed-file",
  severity: "error",
  summary: "A file that the manifest parses, such as `package.json`, is not valid.",
  example: {
    files: { Podfile: "pod 'Logger', JSON.parse(File.read('versions.json'))['Logger']" },
    wrong: { "versions.json": '{ "Logger": 1.2.0 }' },
    right: { "versions.json": '{ "Logger": "1.2.0" }' },
  },
  toolOutput: ["unexpected token at '{text}'"],
  on: failingManifests,

  *check({ evaluation, manifest }) {
    for (const failure of evaluation.failures) {
      if (failure.kind !== "malformed-file" || failure.reach !== "taken") continue;
      const shown = relative(manifest.directory, failure.path);
      yield { at: failure.at, message: `${shown} is not valid ${failure.format}, so CocoaPods stops here.` };
    }
  },
});
