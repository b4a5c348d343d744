import { groupedBy } from "../base/groups.js";
import type { XcodeTargetSketch } from "../rules/example.js";
import type { MemoryFiles } from "./memory-project.js";

/** Returns the files of an iOS 15 project with the configurations Debug and Release. */
export function xcodeProject(
  path: string,
  targets: Record<string, XcodeTargetSketch>,
  objectVersion = 56,
): MemoryFiles {
  const objects: string[] = [];
  const files: string[] = [];
  const add = (id: string, body: string): string => {
    objects.push(`${id} = { ${body} };`);
    return id;
  };
  const configurations = (
    owner: string,
    { debug = {}, release = {}, xcconfig, configurations: others }: XcodeTargetSketch,
  ): string => {
    const ids = Object.entries({ Debug: debug, Release: release, ...others }).map(([name, settings]) => {
      const pairs = Object.entries(settings).map(([key, value]) => `"${key}" = "${value}";`);
      const file =
        name === "Debug" &&
        xcconfig &&
        add(`F${owner}`, `isa = PBXFileReference; path = "${xcconfig}"; sourceTree = SOURCE_ROOT;`);
      if (file) files.push(file);
      const base = file ? `baseConfigurationReference = ${file};` : "";
      return add(
        owner + name,
        `isa = XCBuildConfiguration; name = ${name}; ${base} buildSettings = { ${pairs.join(" ")} };`,
      );
    });
    return add(`L${owner}`, `isa = XCConfigurationList; buildConfigurations = (${ids.join(", ")});`);
  };
  const phase = (isa: string, paths: readonly string[], fields = ""): string => {
    const built = paths.map((each) => {
      const file = add(
        `F${objects.length}`,
        `isa = PBXFileReference; path = "${each}"; sourceTree = "<group>";`,
      );
      files.push(file);
      return add(`B${file}`, `isa = PBXBuildFile; fileRef = ${file};`);
    });
    return add(`H${objects.length}`, `isa = PBX${isa}BuildPhase; files = (${built.join(", ")}); ${fields}`);
  };
  const buildPhases = ({ files: own = [], phases = [] }: XcodeTargetSketch): string[] => [
    ...[...groupedBy(own, phaseFor)].map(([isa, paths]) => phase(isa, paths)),
    ...phases.map(({ name, copies, reads = "" }) =>
      copies
        ? phase("CopyFiles", [copies], `name = "${name}";`)
        : phase("ShellScript", [], `name = "${name}"; inputPaths = ("${reads}");`),
    ),
  ];

  const ids = Object.entries(targets).map(([name, target]) => {
    const needs = (target.embeds ?? []).map((other) =>
      add(`D${name}${other}`, `isa = PBXTargetDependency; target = T${other};`),
    );
    const products = Object.entries(target.packages ?? {}).map(([product, url]) => {
      const reference = add(
        `R${name}${product}`,
        `isa = XCRemoteSwiftPackageReference; repositoryURL = "${url}";`,
      );
      return add(
        `S${name}${product}`,
        `isa = XCSwiftPackageProductDependency; productName = ${product}; package = ${reference};`,
      );
    });
    const type = `com.apple.product-type.${target.type ?? "application"}`;
    const list = configurations(name, target);
    return add(
      `T${name}`,
      `isa = PBXNativeTarget; name = ${name}; productType = "${type}"; buildPhases = (${buildPhases(target).join(", ")}); dependencies = (${needs.join(", ")}); packageProductDependencies = (${products.join(", ")}); buildConfigurationList = ${list};`,
    );
  });
  const common = { SDKROOT: "iphoneos", IPHONEOS_DEPLOYMENT_TARGET: "15.0" };
  add(
    "P",
    `isa = PBXProject; mainGroup = ${add(
      "G",
      `isa = PBXGroup; sourceTree = "<group>"; children = (${files.join(", ")});`,
    )}; targets = (${ids.join(", ")}); buildConfigurationList = ${configurations("P", { debug: common, release: common })};`,
  );
  return {
    [`${path}/project.pbxproj`]: `{ objectVersion = ${objectVersion}; objects = {\n${objects.join("\n")}\n}; rootObject = P; }`,
  };
}

function phaseFor(path: string): string {
  if (/\.(swift|m)$/.test(path)) return "Sources";
  return path.endsWith(".framework") ? "Frameworks" : "Resources";
}
