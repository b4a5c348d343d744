import { join } from "pathe";
import { confinedTo } from "../../base/trust/confined.js";
import { pathFrom } from "../../manifests/podfile/local-podspecs.js";
import { baseNameOf } from "../../manifests/podspec/attributes.js";
import { PODS_VARIABLES } from "../../schema/build-settings.js";
import { describeChoice, describePlugin, describeVariable } from "../../schema/describe.js";
import { PLUGINS } from "../../schema/plugins.js";
import type { Shape } from "../../schema/types.js";
import type { Place } from "../context/place.js";
import { type Slot, textAt } from "../context/slot.js";
import { type TypedText, typedTextAt, wordAt } from "../context/typed-text.js";
import type { Completion } from "../feature.js";
import { COMMON_VALUES } from "./common-values.js";

export function completeValue(place: Place, slot: Slot): Completion[] {
  const { node, value: shape } = slot;
  if (!shape) return [];
  const typed = typedTextAt(place, node);
  const isWord = ["symbol", "identifier", "broken", "true", "false"].includes(node.kind);
  return [...(isWord ? words(place, shape) : []), ...(typed ? texts(place, slot, shape, typed) : [])];
}

function words({ text, offset }: Place, shape: Shape): Completion[] {
  const span = wordAt(text, offset);
  const hasColon = text[span.start] === ":";
  const symbols = (shape.types.includes("symbol") ? (shape.choices ?? []) : []).map((choice): Completion => ({
    label: `:${choice.name}`,
    kind: "value",
    span,
    filter: hasColon ? undefined : choice.name,
    documentation: () => describeChoice(choice, shape),
  }));
  const flags = shape.types.includes("boolean") && !hasColon ? ["true", "false"] : [];
  return [...symbols, ...flags.map((label): Completion => ({ label, kind: "value", span }))];
}

function texts(place: Place, slot: Slot, shape: Shape, typed: TypedText): Completion[] {
  const { callee, node, isBuildSetting } = slot;
  const { manifest, offset } = place;
  const variable = isBuildSetting ? /\$[({](\w*)$/.exec(typed.typed) : null;
  if (variable) {
    const span = { start: offset - (variable[1]?.length ?? 0), end: offset };
    return PODS_VARIABLES.map((each) => ({
      label: each.name,
      kind: "variable",
      span,
      documentation: () => describeVariable(each),
    }));
  }
  if (shape.meaning === "path" || shape.meaning === "pattern")
    return node.kind === "string" ? entriesAlong(place, typed, shape, callee?.name) : [];
  if (shape.meaning === "plugin") {
    return PLUGINS.map((each) => ({
      label: each.name,
      kind: "module",
      ...typed.item(each.name),
      documentation: () => describePlugin(each),
    }));
  }
  if (callee?.attribute?.name === "default_subspecs" && manifest.kind === "podspec") {
    const names = manifest.root?.children
      .filter(({ kind }) => kind === "library")
      .flatMap((child) => baseNameOf(child) ?? []);
    return (names ?? []).map((name) => ({ label: name, kind: "module", ...typed.item(name) }));
  }
  const common = commonValues(place, slot);
  if (common) return common.map((label) => ({ label, kind: "value", ...typed.item(label) }));
  const choices = shape.types.includes("symbol") ? [] : (shape.choices ?? []);
  return choices.map((each) => ({
    label: each.name,
    kind: "value",
    ...typed.item(each.name),
    documentation: () => describeChoice(each, shape),
  }));
}

/** Returns what is usually written here, less the items that the list already has. */
function commonValues(place: Place, { callee, option, node }: Slot): string[] | undefined {
  const list = place.nodes.at(-2);
  const others = list?.kind === "array" ? list.items.filter((item) => item !== node) : [];
  const given = new Set(others.map((item) => textAt(place, item)));
  const name = [callee?.attribute?.name, option?.name].filter(Boolean).join(".");
  return COMMON_VALUES.get(name)?.filter((value) => !given.has(value));
}

/** Returns the entries of the folder that is typed so far. */
function entriesAlong(
  { project, manifest }: Place,
  { typed, item }: TypedText,
  shape: Shape,
  callee: string | undefined,
): Completion[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  if (/:\/\/|^[/\\]{2}/.test(folder)) return [];
  const wanted =
    callee === "pod" || callee === "podspec"
      ? /\.podspec(\.json)?$/
      : callee === "project" || callee === "workspace"
        ? /^$/
        : /./;
  const confined = confinedTo(project, manifest.directory);
  const directory = pathFrom(confined, manifest.directory, folder);
  // Of a private folder, this leaves the local pods in it.
  const entries = project
    .list(directory)
    .filter(({ name }) => !name.startsWith(".") && !confined.isPrivate(join(directory, name)));
  const parent =
    shape.meaning === "path" && /^(\.\.\/)*$/.test(folder) ? [{ name: "..", kind: "directory" }] : [];
  return [...entries, ...parent].flatMap(({ name, kind }): Completion[] => {
    const isFolder = kind === "directory";
    if (!isFolder && !wanted.test(name)) return [];
    return [
      { label: name, kind: isFolder ? "folder" : "file", ...item(folder + name, folder.length, isFolder) },
    ];
  });
}
