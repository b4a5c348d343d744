// A slot is what the schema expects where the cursor is, inside a call's arguments or an assignment.

import { HookObject } from "../../manifests/runtime/hook-object.js";
import type { Call, HashNode, Node, Pair } from "../../ruby/syntax/tree.js";
import { nameOf } from "../../ruby/values/value.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import { PLATFORM_CHOICES } from "../../schema/platforms.js";
import { pluginNamed } from "../../schema/plugins.js";
import { POD_OPTIONS } from "../../schema/podfile/index.js";
import type { Option, Shape } from "../../schema/types.js";
import { type Callee, calleeOf, declaredPlugins } from "./callee.js";
import { type Place, valueOf } from "./place.js";

export interface Slot {
  /** This is the string, symbol, word or gap at the cursor. */
  readonly node: Node;
  /** This is the call or assignment that it belongs to. */
  readonly owner: Node;
  readonly callee?: Callee;
  /** This is what may stand here as a value. */
  readonly value?: Shape;
  /**
   * It is set if a key may stand here: the hash's shape, the hash if it is begun, and the pair if the node is its
   * key.
   */
  readonly key?: { readonly of: Shape; readonly hash?: HashNode; readonly pair?: Pair };
  /** This is the key that the value belongs to, if the schema has it. */
  readonly option?: Option;
  /** The value belongs to a build setting, and so may hold `$(VARIABLES)`. */
  readonly isBuildSetting?: boolean;
}

const BUILD_SETTINGS_MAP: Shape = { types: ["hash"], meaning: "build-settings" };
const DEPLOYMENT_TARGET: Shape = { types: ["string"], meaning: "deployment-target" };
const PLATFORM_NAME: Shape = { types: ["symbol"], choices: PLATFORM_CHOICES };
const PLATFORMS_MAP: Shape = {
  types: ["hash"],
  keys: PLATFORM_CHOICES.map((each) => ({ ...each, ...DEPLOYMENT_TARGET })),
};

export function slotOf(place: Place): Slot | undefined {
  const { nodes } = place;
  const node = nodes.at(-1);
  const index = nodes
    .slice(0, -1)
    .findLastIndex(({ kind }) => kind !== "array" && kind !== "hash" && kind !== "pair");
  const [owner, ...path] = nodes.slice(Math.max(0, index));
  if (!node || !owner || !path[0]) return undefined;

  if (owner.kind === "call" && owner.args.includes(path[0])) {
    if (owner.form === "index")
      return isBuildSettings(place, owner) ? { node, owner, key: { of: BUILD_SETTINGS_MAP } } : undefined;
    const callee = calleeOf(place, owner);
    return callee && argumentSlot(place, { node, owner, callee }, owner, path);
  }
  if (owner.kind !== "assignment" || owner.value !== path[0] || owner.target.kind !== "call")
    return undefined;
  const { target } = owner;
  if (isBuildSettings(place, target)) {
    const setting = buildSettingNamed(textAt(place, target.args[0]) ?? "");
    return { node, owner, value: setting ?? { types: ["string"] }, isBuildSetting: true };
  }
  const callee = calleeOf(place, target);
  if (!callee?.attribute) return undefined;
  const slot = { node, owner, callee };
  if (callee.name === "platform") {
    return {
      ...slot,
      value: path[0].kind === "array" && path[0].items[0] !== node ? DEPLOYMENT_TARGET : PLATFORM_NAME,
    };
  }
  return descend(place, slot, callee.name === "platforms" ? PLATFORMS_MAP : callee.attribute, path);
}

/** Returns the text of a string or symbol, even in code that never ran. */
export function textAt(place: Place, node: Node | undefined): string | undefined {
  const [part, ...more] = node?.kind === "string" || node?.kind === "symbol" ? node.parts : [];
  return part && "text" in part && more.length === 0 ? part.text : nameOf(valueOf(place, node));
}

function argumentSlot(place: Place, slot: Slot, call: Call, path: readonly Node[]): Slot | undefined {
  const parameters = slot.callee?.method?.parameters ?? [];
  const position = call.args.findIndex((arg) => arg === path[0]);
  const last = parameters.at(-1);
  const options = last?.types.includes("hash")
    ? { ...last, keys: keysOf(place, call) ?? last.keys }
    : undefined;
  if (path[0]?.kind === "hash") return options && descend(place, slot, options, path);

  const parameter = parameters.slice(0, position).find(({ repeats }) => repeats) ?? parameters[position];
  const value = parameter?.types.some((type) => type !== "hash") ? parameter : undefined;
  const found = value ? descend(place, slot, value, path) : slot;
  const takesOptions =
    options &&
    path.length === 1 &&
    position >= parameters.findIndex((each) => each === last || each.optional || each.repeats);
  return takesOptions && found ? { ...found, key: { of: options } } : found;
}

/** Returns the keys that depend on the rest of the file. */
function keysOf(place: Place, call: Call): readonly Option[] | undefined {
  if (call.receiver) return undefined;
  if (call.name === "plugin") return pluginNamed(textAt(place, call.args[0]) ?? "")?.options;
  return call.name === "pod"
    ? [...POD_OPTIONS, ...declaredPlugins(place.manifest).flatMap(({ podOptions }) => podOptions)]
    : undefined;
}

function descend(
  place: Place,
  slot: Slot,
  shape: Shape,
  [outer, inner, ...rest]: readonly Node[],
): Slot | undefined {
  if (!inner) return outer?.kind === "hash" ? undefined : { ...slot, value: shape };
  if (outer?.kind === "array") return descend(place, slot, shape, [inner, ...rest]);
  if (outer?.kind !== "hash" || inner.kind !== "pair" || !rest[0]) return undefined;
  if (rest[0] === inner.key || rest[0].start === inner.key.start)
    return { ...slot, key: { of: shape, hash: outer, pair: inner } };

  const name = textAt(place, inner.key) ?? "";
  if (shape.meaning === "build-settings")
    return descend(
      place,
      { ...slot, isBuildSetting: true },
      buildSettingNamed(name) ?? { types: ["string"] },
      rest,
    );
  const option = shape.keys?.find((key) => key.name === name);
  const entry: Shape = {
    types: shape.choices ? ["symbol"] : ["string"],
    choices: shape.choices,
    meaning: shape.meaning,
  };
  return shape.keys && !option ? undefined : descend(place, { ...slot, option }, option ?? entry, rest);
}

function isBuildSettings(place: Place, { form, receiver }: Call): boolean {
  if (form !== "index") return false;
  const value = valueOf(place, receiver);
  // A helper's parameter has no type, but the name is telling enough.
  return value instanceof HookObject && value.type.kind === "map"
    ? value.type.meaning === "build-settings"
    : receiver?.kind === "call" && receiver.name === "build_settings";
}
