import { basename } from "pathe";
import { filesOf, patternsOf } from "../../manifests/patterns/files.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

export const vendoredLibraryName = defineRule({
  id: "path/vendored-library-name",
  severity: "warning",
  summary: "A vendored library is not named `lib*.a` or `lib*.dylib`, so the linker will not find it.",
  example: {
    given: "The fix is to rename the library's file.",
    files: { "Kit/Vendor/crypto.a": "", "Kit/Vendor/libcrypto.a": "" },
    wrong: "s.vendored_libraries = 'Vendor/crypto.a'",
    right: "s.vendored_libraries = 'Vendor/libcrypto.a'",
  },
  toolOutput: ["does not match the expected library name format"],
  on: podFiles,

  *check({ podspec, consumers }, project) {
    for (const consumer of consumers) {
      for (const pattern of patternsOf(consumer.spec, "vendored_libraries", consumer.platform)) {
        const files = filesOf(project, podspec, consumer, "vendored_libraries", [pattern]);
        const misnamed = files
          ?.map((path) => basename(path))
          .find((name) => !/^lib.*\.(a|dylib)$/i.test(name));
        if (misnamed)
          yield {
            at: pattern.at,
            message: `The library ${misnamed} must be named like libName.a or libName.dylib.`,
          };
      }
    }
  },
});
