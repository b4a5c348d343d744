import { basename, dirname, join } from "pathe";
import type { Project } from "../../base/query/project.js";
import { escapeSnippet } from "../../base/text/snippet.js";
import { quoted } from "../../edits/ruby.js";
import { inferredPlatform, xcodeProjectsIn } from "../../install/xcode-targets.js";
import { type XcodeProject, xcodeProjectAt, type XcodeTarget } from "../../manifests/xcode/index.js";
import { parseVersion } from "../../versions/version.js";

const WITHOUT_PROJECT = `platform :ios, '\${1:15.0}'
use_frameworks!

target '\${2:App}' do
\tpod '\${3:Alamofire}'$0
end
`;

/** CocoaPods warns about a Podfile without any pod. */
const FIRST_POD = "pod '${1:Alamofire}'$0";

/** Returns a snippet with a block for each target of the Xcode project beside the Podfile. */
export function podfileTemplate(project: Project, path: string): string {
  const directory = dirname(path);
  const names = xcodeProjectsIn(project, directory);
  const name = names.find((each) => each === `${basename(directory)}.xcodeproj`) ?? names[0];
  const xcode = name === undefined ? undefined : xcodeProjectAt(project, join(directory, name));
  if (name === undefined || xcode?.kind !== "project") return WITHOUT_PROJECT;

  const outermost = xcode.targets.filter((target) => !hostOf(xcode, target));
  const main = outermost.find(({ productType }) => productType === "application") ?? outermost[0];
  if (!main) return WITHOUT_PROJECT;
  const platform = platformLine(xcode, main);

  const blockOf = (target: XcodeTarget): string[] => {
    const ownPlatform = platformLine(xcode, target);
    const isHostedUnitTest = target.productType === "bundle.unit-test" && hostOf(xcode, target);
    const lines = [
      ...(ownPlatform && ownPlatform !== platform ? [ownPlatform] : []),
      ...(isHostedUnitTest ? ["inherit! :search_paths"] : []),
      ...(target === main ? [FIRST_POD] : []),
    ];
    for (const test of xcode.targets.filter((each) => hostOf(xcode, each) === target))
      lines.push(...(lines.length > 0 ? [""] : []), ...blockOf(test));
    return [`target ${literal(target.name)} do`, ...lines.map((line) => line && `\t${line}`), "end"];
  };

  const head = [names.length > 1 ? `project ${literal(name)}` : undefined, platform, "use_frameworks!"];
  const blocks = [main, ...outermost.filter((target) => target !== main)].map(blockOf);
  return `${[head.filter(Boolean), ...blocks].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Returns the target that a test bundle tests. */
function hostOf({ targets }: XcodeProject, target: XcodeTarget): XcodeTarget | undefined {
  if (!isTest(target)) return undefined;
  return targets.find((each) => !isTest(each) && target.dependencyIds.includes(each.id));
}

function isTest({ productType }: XcodeTarget): boolean {
  return productType === "bundle.unit-test" || productType === "bundle.ui-testing";
}

function platformLine(xcode: XcodeProject, native: XcodeTarget): string | undefined {
  const inferred = inferredPlatform({ xcode, native });
  if (!inferred) return undefined;
  // The setting may name a variable rather than a version.
  const version = parseVersion(inferred.deploymentTarget);
  return `platform :${inferred.platform.name}${version ? `, ${literal(version.text)}` : ""}`;
}

function literal(text: string): string {
  return escapeSnippet(quoted(text, "'"));
}
