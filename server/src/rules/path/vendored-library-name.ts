import { basename } from "pathe";
import { filesOf, patternsOf } from "../../manifests/patterns/files.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

export const vendoredLibraryName = defineRule({
  id: "path/vendored-library-name",
  severity: "warning",
  summary: "A vendored library is not named `lib*.a` or `lib*.dylib`, so the linker will not find it.",
  on: podFiles,

  *check({ podspec, consumers }, project) {
    for (const consumer of consumers) {
      for (const pattern of patternsOf(consumer.spec, "vendored_libraries", consumer.platform)) {
        const files = filesOf(project, podspec, consumer, "vendored_libraries", [pattern]);
        const odd = files?.map((path) => basename(path)).find((name) => !/^lib.*\.(a|dylib)$/i.test(name));
        if (odd)
          yield {
            at: pattern.at,
            message: `The library ${odd} must be named like libName.a or libName.dylib.`,
          };
      }
    }
  },
});
