// Writes a package as Swift. The order of the arguments is that of PackageDescription.

import type { PackageRequirement } from "../requirement.js";
import type {
  BinaryTarget,
  Condition,
  Package,
  PackageDependency,
  Setting,
  Target,
  TargetDependency,
} from "./package.js";
import { SWIFT_PLATFORMS } from "./platforms.js";
import { call, type Expression, layOut, quoted } from "./swift-syntax.js";

export function printPackage(manifest: Package): string {
  const { tools, swiftLanguage, cStandard, cxxStandard, defaultLocalization } = manifest;
  const products = manifest.products.map(({ name, isStatic, targets }) =>
    call(".library", {
      name: quoted(name),
      type: isStatic ? ".static" : undefined,
      targets: targets.map(quoted),
    }),
  );
  const expression = call("Package", {
    name: quoted(manifest.name),
    defaultLocalization: defaultLocalization && quoted(defaultLocalization),
    platforms: [...manifest.platforms].map(([name, version]) => platform(name, version)),
    products,
    dependencies: manifest.dependencies.map(packageDependency),
    targets: manifest.targets.map((each) =>
      each.kind === "binaryTarget" ? binaryTarget(each) : target(each),
    ),
    [tools === "5.9" ? "swiftLanguageVersions" : "swiftLanguageModes"]: swiftLanguage && [
      `.${swiftLanguage}`,
    ],
    cLanguageStandard: cStandard && `.${cStandard}`,
    cxxLanguageStandard: cxxStandard && `.${cxxStandard}`,
  });
  return `// swift-tools-version: ${tools}\n\nimport PackageDescription\n\nlet package = ${layOut(expression)}\n`;
}

function platform(name: string, version: string): Expression {
  const { member, constants = [] } = SWIFT_PLATFORMS.get(name) ?? {};
  const short = version.replace(/(\.0)+$/, "");
  return `.${member}(${constants.includes(short) ? `.v${short.replace(".", "_")}` : quoted(version)})`;
}

function packageDependency(dependency: PackageDependency): Expression {
  if ("path" in dependency)
    return `.package(name: ${quoted(dependency.name)}, path: ${quoted(dependency.path)})`;
  return `.package(url: ${quoted(dependency.url)}, ${requirement(dependency.requirement)})`;
}

function requirement(required: PackageRequirement): string {
  switch (required.kind) {
    case "exact":
    case "from":
      return `${required.kind}: ${quoted(required.version)}`;
    case "up-to-next-minor":
      return `.upToNextMinor(from: ${quoted(required.version)})`;
    case "range":
      return `${quoted(required.version)}..<${quoted(required.below)}`;
    case "branch":
    case "revision":
      return `${required.kind}: ${quoted(required.name)}`;
  }
}

function target({ kind, name, path, publicHeadersPath = "include", ...lists }: Target): Expression {
  const settingsFor = (tool: Setting["tool"]) =>
    lists.settings.filter((each) => each.tool === tool).map(setting);
  const usualPath = `${kind === "testTarget" ? "Tests" : "Sources"}/${name}`;
  return call(`.${kind}`, {
    name: quoted(name),
    dependencies: lists.dependencies.map(targetDependency),
    path: path === usualPath ? undefined : quoted(path),
    exclude: lists.exclude.map(quoted),
    resources: lists.resources.map((each) => `.${each.rule}(${quoted(each.path)})`),
    publicHeadersPath: publicHeadersPath === "include" ? undefined : quoted(publicHeadersPath),
    cSettings: settingsFor("c"),
    swiftSettings: settingsFor("swift"),
    linkerSettings: settingsFor("linker"),
  });
}

function binaryTarget(binary: BinaryTarget): Expression {
  const location =
    "path" in binary
      ? { path: quoted(binary.path) }
      : { url: quoted(binary.url), checksum: quoted(binary.checksum) };
  return call(".binaryTarget", { name: quoted(binary.name), ...location });
}

function targetDependency(dependency: TargetDependency): Expression {
  const [name, condition] = [quoted(dependency.name), when(dependency)];
  if (dependency.package) return call(".product", { name, package: quoted(dependency.package), condition });
  return condition ? call(".target", { name, condition }) : name;
}

function setting(each: Setting): Expression {
  const condition = when(each);
  return `.${each.kind}(${settingArguments(each)}${condition ? `, ${condition}` : ""})`;
}

function settingArguments({ kind, value }: Setting): string {
  if (kind === "unsafeFlags") return `[${quoted(value)}]`;
  if (kind === "interoperabilityMode") return `.${value}`;
  const equals = kind === "define" ? value.indexOf("=") : -1;
  return equals < 0
    ? quoted(value)
    : `${quoted(value.slice(0, equals))}, to: ${quoted(value.slice(equals + 1))}`;
}

function when({ platforms, configuration }: Condition): string | undefined {
  const members = platforms?.flatMap((name) => {
    const member = `.${SWIFT_PLATFORMS.get(name)?.member}`;
    // To CocoaPods, Mac Catalyst is iOS.
    return name === "ios" ? [member, ".macCatalyst"] : member;
  });
  const parts = [
    members && `platforms: [${members.join(", ")}]`,
    configuration && `configuration: .${configuration}`,
  ];
  return parts.some(Boolean) ? `.when(${parts.filter(Boolean).join(", ")})` : undefined;
}
