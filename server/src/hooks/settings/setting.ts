import type { Location } from "../../base/text/span.js";
import { flattened, searchAssumed, snapshot } from "../../ruby/values/deep.js";
import { scalarText } from "../../ruby/values/text.js";
import type { Value } from "../../ruby/values/value.js";

export type Setting =
  | SetSetting
  /** Xcode's own default applies. */
  | { readonly kind: "unset" }
  | { readonly kind: "unknown"; readonly reason: string };

export interface SetSetting {
  readonly kind: "set";
  /** The items of a list are joined by spaces. Variables other than `$(inherited)` are left as they are. */
  readonly value: string;
  readonly setBy: "cocoapods" | "podspec" | "project" | "hook";
  /** For a hook, its line in the Podfile, or the call there that led into a script. Else the user's project file. */
  readonly at?: Location;
  /** CocoaPods adds paths or flags that `value` lacks. */
  readonly isPartial?: boolean;
}

export const INHERITED = /\$[({]inherited[)}]/;

/** What Xcode makes of a setting on several levels, the topmost first. */
export function resolveLevels([top, ...lower]: readonly Setting[]): Setting {
  if (!top) return { kind: "unset" };
  if (top.kind === "unset") return resolveLevels(lower);
  if (top.kind === "unknown" || !INHERITED.test(top.value)) return top;
  const inherited = resolveLevels(lower);
  if (inherited.kind === "unknown") return { ...top, value: withInherited(top.value, ""), isPartial: true };
  if (inherited.kind === "unset") return { ...top, value: withInherited(top.value, "") };
  const source = withInherited(top.value, "") === "" ? inherited : top;
  const isPartial = top.isPartial === true || inherited.isPartial === true;
  return { ...source, value: withInherited(top.value, inherited.value), isPartial };
}

/** As it would stand in the project file. Undefined for nil, and for what is not certain. */
export function settingText(value: Value): string | undefined {
  const copy = snapshot(value);
  if (copy.kind === "nil" || searchAssumed(copy).isFound) return undefined;
  const words = flattened(copy).map(scalarText);
  return words.includes(undefined) ? undefined : words.join(" ");
}

function withInherited(value: string, inherited: string): string {
  return value.split(INHERITED).join(inherited).replace(/ {2,}/g, " ").trim();
}
