import { attributeOf } from "../../manifests/podspec/attributes.js";
import { entryNamed, textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { compilesSources, podFiles } from "./pod-files.js";

export const bundleIdentifier = defineRule({
  id: "path/bundle-identifier",
  severity: "warning",
  summary: "A pod with sources sets `CFBundleIdentifier` in `info_plist`.",
  explanation: "CocoaPods warns on every install. The identifier belongs in the build settings.",
  example: {
    wrong: "s.info_plist = { 'CFBundleIdentifier' => 'com.example.kit' }",
    right: "s.pod_target_xcconfig = { 'PRODUCT_BUNDLE_IDENTIFIER' => 'com.example.kit' }",
  },
  toolOutput: ["target sets a Bundle Identifier of `{identifier}` in its info.plist file"],
  on: podFiles,

  *check({ podspec, root, consumers }, project) {
    const entry = entryNamed(attributeOf(root, "info_plist"), "CFBundleIdentifier");
    if (!entry || textOf(entry.value) === undefined) return;
    if (!consumers.some((consumer) => compilesSources(project, podspec, consumer))) return;
    yield {
      at: entry.key.at,
      message:
        "CocoaPods warns about CFBundleIdentifier in info_plist on every install. Set PRODUCT_BUNDLE_IDENTIFIER in pod_target_xcconfig instead.",
    };
  },
});
