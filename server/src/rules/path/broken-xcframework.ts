import { basename, extname, join } from "pathe";
import type { Project } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import { type Slice, slicesOf } from "../../manifests/binaries/xcframework.js";
import { filesOf, patternsOf } from "../../manifests/patterns/files.js";
import { isMissingForGood } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { compilesSources, podFiles } from "./pod-files.js";

export const brokenXcframework = defineRule({
  id: "path/broken-xcframework",
  severity: "error",
  summary: "CocoaPods cannot install a vendored xcframework.",
  explanation:
    "It needs an `Info.plist` that lists frameworks or libraries. In a pod that also has sources, they must be all frameworks or all static libraries of one name, and all static or all dynamic.",
  example: {
    files: {
      "Kit/Geo.xcframework/ios-arm64/libGeo.a": "",
      "Kit/Kit.podspec": "s.vendored_frameworks = 'Geo.xcframework'",
    },
    wrong: {
      "Kit/Geo.xcframework/Info.plist": `
        <plist><dict>
          <key>AvailableLibraries</key>
          <array></array>
        </dict></plist>
      `,
    },
    right: {
      "Kit/Geo.xcframework/Info.plist": `
        <plist><dict>
          <key>AvailableLibraries</key>
          <array><dict>
            <key>LibraryIdentifier</key><string>ios-arm64</string>
            <key>LibraryPath</key><string>libGeo.a</string>
          </dict></array>
        </dict></plist>
      `,
    },
  },
  toolOutput: [
    "Unable to install vendored xcframework `{name}` for Pod",
    "does not contain any frameworks or libraries",
    "Invalid XCFramework slice type",
    ".xcframework/Info.plist` doesn't exist",
  ],
  on: podFiles,

  *check({ podspec, consumers }, project) {
    for (const consumer of consumers) {
      const { spec, platform } = consumer;
      for (const pattern of patternsOf(spec, "vendored_frameworks", platform)) {
        const matches = filesOf(project, podspec, consumer, "vendored_frameworks", [pattern]) ?? [];
        for (const path of matches.filter((each) => extname(each) === ".xcframework")) {
          const isBuilt = compilesSources(project, podspec, consumer);
          const problem = problemWith(project, podspec.directory, path, isBuilt);
          if (!problem) continue;
          yield {
            at: pattern.at,
            message: `CocoaPods cannot install ${basename(path)}: it ${problem}.`,
            onlyIfUsed: spec.parent !== undefined || platform !== undefined,
          };
        }
      }
    }
  },
});

function problemWith(
  project: Project,
  directory: string,
  path: string,
  isBuilt: boolean,
): string | undefined {
  const xcframework = join(directory, path);
  if (isMissingForGood(project, directory, join(xcframework, "Info.plist"))) return "has no Info.plist";
  const slices = slicesOf(confinedTo(project, directory), xcframework);
  if (!slices) return undefined;
  const [first] = slices;
  if (!first) return "lists no framework or library in its Info.plist";
  if (!first.packaging) return `holds ${basename(first.path)}, which is neither a framework nor a library`;
  // CocoaPods compares the slices only for a pod that it builds.
  return isBuilt ? mismatchAmong(first, slices) : undefined;
}

function mismatchAmong(first: Slice, slices: readonly Slice[]): string | undefined {
  if (first.packaging === "library" && first.linkage === "dynamic")
    return `holds the dynamic library ${basename(first.path)}, and only a framework may be dynamic`;
  const [staticOne, dynamicOne] = ["static", "dynamic"].map((wanted) =>
    slices.find(({ linkage }) => linkage === wanted),
  );
  if (staticOne && dynamicOne)
    return `is static for ${staticOne.identifier} but dynamic for ${dynamicOne.identifier}`;
  const [library, framework] = ["library", "framework"].map((wanted) =>
    slices.find(({ packaging }) => packaging === wanted),
  );
  if (library && framework)
    return `is a library for ${library.identifier} but a framework for ${framework.identifier}`;
  const names = new Set(slices.map(({ path }) => basename(path, extname(path))));
  return library && names.size > 1
    ? `holds libraries with different names: ${listOf([...names])}`
    : undefined;
}
