import { join } from "pathe";
import { isCertain } from "../../manifests/certainty.js";
import { filesOf } from "../../manifests/patterns/files.js";
import { attributeOf } from "../../manifests/podspec/attributes.js";
import { itemsOf, textOf } from "../../manifests/statement.js";
import { parseVersion } from "../../versions/version.js";
import { addAttribute } from "../podspec/add-attribute.js";
import { isSurelyUnset } from "../../manifests/podspec/assignments.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

export const swiftSetup = defineRule({
  id: "path/swift-setup",
  severity: "warning",
  summary:
    "A pod with Swift files lacks `swift_versions` or an iOS version of at least 8, or disagrees with `.swift-version`.",
  example: {
    files: { "Kit/Sources/Kit.swift": "" },
    wrong: `
      s.platform = :ios, '15.0'
      s.source_files = 'Sources/*.swift'
    `,
    right: `
      s.platform = :ios, '15.0'
      s.source_files = 'Sources/*.swift'
      s.swift_version = '5.0'
    `,
  },
  toolOutput: [
    "by default because no Swift version was specified",
    "specifies inconsistent `swift_versions`",
    "Swift support uses dynamic frameworks and is therefore only supported on iOS > 8",
    "Usage of the `.swift_version` file has been deprecated",
  ],
  on: podFiles,

  *check({ podspec, root, consumers }, project) {
    const usesSwift = consumers.some((each) =>
      filesOf(project, podspec, each, "source_files")?.some((path) => path.endsWith(".swift")),
    );
    if (!usesSwift) return;
    const { at } = root.declaration;
    const fromFile = project.read(join(podspec.directory, ".swift-version")).text?.trim();
    const versions = attributeOf(root, "swift_versions") ?? attributeOf(root, "swift_version");
    if (!versions && isSurelyUnset(podspec, root, "swift_versions")) {
      const fixes = addAttribute(podspec, root, "swift_version", fromFile ?? "5.0");
      yield fromFile
        ? {
            at,
            fixes,
            severity: "information",
            message: "The .swift-version file is obsolete. Set swift_version in the podspec.",
          }
        : {
            at,
            fixes,
            onlyForPublishing: true,
            message: "The pod has Swift files but no swift_version, so pod lib lint falls back to Swift 4.0.",
          };
    } else if (
      versions &&
      fromFile &&
      isCertain(versions) &&
      !itemsOf(versions).map(textOf).includes(fromFile)
    ) {
      const message = `.swift-version says ${fromFile}, which is not among these Swift versions. Delete that file.`;
      yield { at: versions.at, severity: "error", onlyForPublishing: true, message };
    }

    const { spec, complete } = podspec;
    if (
      !complete ||
      !spec?.supports("ios") ||
      spec.children.length > 0 ||
      JSON.stringify(spec.json).includes("XCTest")
    )
      return;
    if (Number(parseVersion(spec.deploymentTarget("ios") ?? "")?.numbers[0] ?? 0) >= 8) return;
    yield {
      at,
      severity: "error",
      onlyForPublishing: true,
      message: "Swift needs iOS 8 or newer. Set ios.deployment_target.",
    };
  },
});
