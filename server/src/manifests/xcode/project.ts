import { basename, dirname } from "pathe";
import { resolve } from "../../base/paths.js";
import { locate } from "../../base/text/span.js";
import type {
  BaseXcconfig,
  XcodeConfiguration,
  XcodeNamed,
  XcodeProject,
  XcodeSetting,
  XcodeTarget,
} from "./model.js";
import type { XcodeObject } from "./objects.js";
import { obstaclesIn } from "./obstacles.js";
import { buildPhasesOf, synchronizedFoldersOf } from "./phases.js";
import { asDictionary, asText, asTexts, type Text } from "./plist.js";

/** Builds the model of a project. `file` is the path of project.pbxproj. */
export function projectFromArchive(
  file: string,
  archive: XcodeObject,
  isPrivate: (path: string) => boolean,
): XcodeProject | undefined {
  const root = archive.object("rootObject");
  if (root?.text("isa")?.text !== "PBXProject") return undefined;

  const path = dirname(file);
  const { paths, groupCounts } = navigatorOf(
    root,
    resolve(dirname(path), root.text("projectDirPath")?.text ?? ""),
  );
  const attributes = asDictionary(root.fields.get("attributes")?.value);
  const numberOf = (text: Text | undefined) =>
    text && { value: parseInt(text.text, 10) || 0, location: locate(file, text) };
  const targets = root.list("targets");
  return {
    kind: "project",
    path,
    objectVersion: numberOf(archive.text("objectVersion")),
    lastUpgradeCheck: numberOf(asText(attributes?.get("LastUpgradeCheck")?.value)),
    targets: targets.filter(isNative).flatMap((target) => targetOf(target) ?? []),
    otherTargets: targets.filter((target) => !isNative(target)).flatMap((target) => nameOf(target) ?? []),
    configurations: configurationsOf(root),
    ...obstaclesIn(file, root),
    isIntegrated: targets.some(hasManifestPhase),
  };

  function targetOf(target: XcodeObject): XcodeTarget | undefined {
    const named = nameOf(target);
    if (!named) return undefined;
    return {
      ...named,
      id: target.id,
      productType: target.text("productType")?.text.replace("com.apple.product-type.", ""),
      configurations: configurationsOf(target),
      dependencyIds: target.list("dependencies").flatMap((dependency) => targetIdOf(dependency) ?? []),
      buildPhases: buildPhasesOf(file, target, paths),
      folders: synchronizedFoldersOf(file, target, paths),
    };
  }

  function configurationsOf(owner: XcodeObject): XcodeConfiguration[] {
    const configurations = owner.object("buildConfigurationList")?.list("buildConfigurations") ?? [];
    return configurations.flatMap((each) => {
      const named = nameOf(each);
      return named ? { ...named, settings: settingsOf(each), baseXcconfig: baseXcconfigOf(each) } : [];
    });
  }

  function settingsOf(configuration: XcodeObject): Map<string, XcodeSetting> {
    const settings = new Map<string, XcodeSetting>();
    for (const [name, { key, value }] of asDictionary(configuration.fields.get("buildSettings")?.value) ??
      []) {
      const items = asTexts(asText(value) ? [value] : value).map(({ text }) => text);
      settings.set(name, {
        value: items.join(" "),
        ...(!asText(value) && { items }),
        location: locate(file, key),
      });
    }
    return settings;
  }

  function baseXcconfigOf(configuration: XcodeObject): BaseXcconfig | undefined {
    // Since Xcode 16 a file in a synchronized folder is named relative to that folder.
    const relative = configuration.text("baseConfigurationReferenceRelativePath")?.text;
    const key = relative ? "baseConfigurationReferenceAnchor" : "baseConfigurationReference";
    const reference = configuration.text(key);
    const item = configuration.object(key);
    if (!reference || !item) return undefined;
    const anchor = paths.get(reference.text);
    const path = anchor && resolve(anchor, relative ?? "");
    const groupCount = groupCounts.get(item.id) ?? 0;
    // Xcodeproj never looks for a file in a synchronized folder.
    const isMisplaced = !relative && groupCount !== 1 && item.text("sourceTree")?.text === "<group>";
    const name = basename(item.text("path")?.text ?? item.id);
    return {
      path: path && !isPrivate(path) ? path : undefined,
      location: locate(file, reference),
      misplacement: isMisplaced ? { name, groupCount } : undefined,
    };
  }

  function nameOf(object: XcodeObject): XcodeNamed | undefined {
    const name = object.text("name");
    return name && { name: name.text, location: locate(file, name) };
  }
}

function isNative(target: XcodeObject): boolean {
  return target.text("isa")?.text === "PBXNativeTarget";
}

function hasManifestPhase(target: XcodeObject): boolean {
  return target.list("buildPhases").some((phase) => phase.text("name")?.text.endsWith("Pods Manifest.lock"));
}

function targetIdOf(dependency: XcodeObject): string | undefined {
  return (dependency.text("target") ?? dependency.object("targetProxy")?.text("remoteGlobalIDString"))?.text;
}

/** Returns where each group and file of the navigator lies, and how many groups list it, by id. */
function navigatorOf(
  root: XcodeObject,
  directory: string,
): { paths: Map<string, string | undefined>; groupCounts: Map<string, number> } {
  const groupCounts = new Map<string, number>();
  const paths = new Map<string, string | undefined>();
  const pending: [XcodeObject | undefined, string | undefined][] = [[root.object("mainGroup"), directory]];
  for (const [item, parent] of pending) {
    if (!item || paths.has(item.id)) continue;
    const tree = item.text("sourceTree")?.text ?? "<group>";
    const base =
      tree === "<group>" ? parent : ["SOURCE_ROOT", "<absolute>"].includes(tree) ? directory : undefined;
    const path = base && resolve(base, item.text("path")?.text ?? "");
    paths.set(item.id, path);
    const children = item.list("children");
    for (const child of children) pending.push([child, path]);
    for (const id of new Set(children.map((child) => child.id)))
      groupCounts.set(id, (groupCounts.get(id) ?? 0) + 1);
  }
  return { paths, groupCounts };
}
