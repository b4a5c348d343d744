import type { Location } from "../../base/text/span.js";

/** One level of build settings as the hooks find it: those of a target, a project or an xcconfig file. */
export interface InitialSettings {
  readonly entries: ReadonlyMap<string, InitialSetting>;
  /** Why settings that are not listed may be set too, if they may. */
  readonly openReason?: string;
}

export interface InitialSetting {
  /** Undefined if podls cannot tell whether it is set, or to what. */
  readonly value: string | readonly string[] | undefined;
  readonly setBy: "cocoapods" | "podspec" | "project";
  /** Its place in the user's project. */
  readonly at?: Location;
  /** CocoaPods adds paths or flags that `value` lacks. */
  readonly isPartial?: boolean;
  /** The pod's podspec is unknown, and may take this setting out of the target. */
  readonly isAssumed?: boolean;
}

export function initialText({ value }: InitialSetting): string {
  return typeof value === "string" ? value : (value?.join(" ") ?? "");
}

/** Settings that CocoaPods writes. An undefined value is unknown, and a key that is absent is nil. */
export type Defaults = Readonly<Record<string, InitialSetting["value"]>>;

export function setByCocoaPods(defaults: Defaults, isAssumed = false): Map<string, InitialSetting> {
  const entries = new Map<string, InitialSetting>();
  for (const key in defaults) entries.set(key, { value: defaults[key], setBy: "cocoapods", isAssumed });
  return entries;
}

export function unknownValues(...keys: string[]): Defaults {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

/** What holds whichever of the alternatives is the real one. */
export function commonTo(alternatives: readonly Defaults[]): Defaults {
  const common: Record<string, InitialSetting["value"]> = Object.assign({}, ...alternatives);
  for (const key in common) if (alternatives.some((it) => it[key] !== common[key])) common[key] = undefined;
  return common;
}
