// Works out a target's settings once its ancestors are taken into account.

import { isTruthy, nameOf } from "../../ruby/values/value.js";
import { type Platform, platformNamed } from "../../schema/platforms.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import { presumedTextOf } from "../presumed.js";
import { entryNamed, type LocatedValue } from "../statement.js";
import { rootName } from "../pod-name.js";
import { optionNamed } from "./pod.js";
import type { DirectiveCall, Pod, Target } from "./model.js";

export const UNKNOWN = "unknown";

/** Undefined means "surely not set". */
export type Knowable<T> = T | typeof UNKNOWN | undefined;

export interface TargetPlatform {
  readonly platform: Platform;
  /** It is absent where the line gives none, so that the platform's default applies. Its value may be unknown. */
  readonly version?: LocatedValue;
  readonly statement: DirectiveCall;
}

export interface Linkage {
  readonly packaging: "library" | "framework";
  readonly linkage: "static" | "dynamic";
  /** It is absent for the default, a static library. */
  readonly statement?: DirectiveCall;
}

/** Returns the target's own last call of any of these directives. */
function ownDirective(target: Target, ...names: string[]): Knowable<DirectiveCall> {
  const last = target.directives.findLast(({ name }) => names.includes(name));
  if (last) return last.reach === "taken" ? last : UNKNOWN;
  return target.hasUnreadCode ? UNKNOWN : undefined;
}

/** Returns the call in the target or its nearest ancestor that has one. Even `inherit! :none` does not stop this. */
export function nearestDirective(target: Target, ...names: string[]): Knowable<DirectiveCall> {
  return ownDirective(target, ...names) ?? (target.parent && nearestDirective(target.parent, ...names));
}

export function isAbstract(target: Target): boolean {
  const call = target.directives.findLast(({ name, reach }) => name === "abstract!" && reach === "taken");
  const flag = call?.args[0]?.value;
  if (call) return !flag || flag.kind === "unknown" || isTruthy(flag);
  return !target.parent || target.declaration?.name === "abstract_target";
}

/** Returns a target's platform, which is also unknown where the line is wrong. */
export function platformOf(target: Target): Knowable<TargetPlatform> {
  const statement = nearestDirective(target, "platform");
  if (statement === undefined || statement === UNKNOWN) return statement;
  const [name, given] = statement.args;
  const platform = name?.value.kind === "symbol" ? platformNamed(name.value.text) : undefined;
  const version = given?.value.kind === "hash" ? entryNamed(given, "deployment_target")?.value : given;
  return platform
    ? { platform, version: version?.value.kind === "nil" ? undefined : version, statement }
    : UNKNOWN;
}

/** Returns undefined if it is unknown. */
export function deploymentTargetOf({ platform, version }: TargetPlatform): string | undefined {
  return version ? presumedTextOf(version) : platform.defaultVersion;
}

export function linkageOf(target: Target): Linkage | typeof UNKNOWN {
  const statement = nearestDirective(target, "use_frameworks!");
  if (statement === UNKNOWN) return UNKNOWN;
  return statement ? linkageSetBy(statement) : { packaging: "library", linkage: "static" };
}

export function linkageSetBy(statement: DirectiveCall): Linkage | typeof UNKNOWN {
  const [option] = statement.args;
  if (!option || option.value.kind === "boolean") {
    const isOn = option?.value.kind !== "boolean" || option.value.value;
    return { packaging: isOn ? "framework" : "library", linkage: isOn ? "dynamic" : "static", statement };
  }
  const linkage = presumedTextOf(entryNamed(option, "linkage")?.value);
  return linkage === "static" || linkage === "dynamic"
    ? { packaging: "framework", linkage, statement }
    : UNKNOWN;
}

/** Whether the target, or one above it, asks for modular headers for a pod, or may do so. */
export function hasModularHeaders(target: Target, name: string): boolean {
  const option = target.pods
    .filter((pod) => rootName(pod.name ?? "") === name)
    .map((pod) => optionNamed(pod, "modular_headers")?.value.value)
    .find(Boolean);
  if (target.modularPods.has(name)) return true;
  if (option) return option.kind === "unknown" || isTruthy(option);
  if (ownDirective(target, "use_modular_headers!")) return true;
  return target.parent !== undefined && hasModularHeaders(target.parent, name);
}

export function inheritanceOf(target: Target): "complete" | "none" | "search_paths" | typeof UNKNOWN {
  const statement = target.directives.findLast(({ name }) => name === "inherit!");
  if (!statement) return "complete";
  const mode = statement.reach === "taken" ? nameOf(statement.args[0]?.value) : undefined;
  return mode === "complete" || mode === "none" || mode === "search_paths" ? mode : UNKNOWN;
}

/** An exclusive target gets none of its parent's pods. */
export function isExclusive(target: Target): boolean | typeof UNKNOWN {
  if (!target.parent) return true;
  const inheritance = inheritanceOf(target);
  if (inheritance !== "complete") return inheritance === UNKNOWN ? UNKNOWN : true;
  const matches = matchesParentPlatform(target, target.parent);
  return matches === UNKNOWN ? UNKNOWN : !matches;
}

/** Returns the target, then each ancestor whose pods it surely inherits. */
export function podProviders(target: Target): Target[] {
  return target.parent && isExclusive(target) === false ? [target, ...podProviders(target.parent)] : [target];
}

/** Returns the taken pods of the target and those that it surely inherits. */
export function podsOf(target: Target): Pod[] {
  return podProviders(target).flatMap(({ pods }) => pods);
}

/** Returns the name of the target that CocoaPods generates for it. */
export function labelOf(target: Target): string {
  if (!target.parent) return "Pods";
  return `${isExclusive(target) === true ? "Pods" : labelOf(target.parent)}-${target.name ?? "?"}`;
}

function matchesParentPlatform(target: Target, parent: Target): boolean | typeof UNKNOWN {
  if (!target.directives.some(({ name }) => name === "platform")) return true;
  const [own, inherited] = [platformOf(target), platformOf(parent)];
  if (inherited === undefined) return isAbstract(parent);
  if (own === undefined || own === UNKNOWN || inherited === UNKNOWN) return UNKNOWN;
  if (own.platform !== inherited.platform) return false;
  const [a, b] = [own, inherited].map((each) => parseVersion(deploymentTargetOf(each)));
  return a && b ? compareSegments(a, b) === 0 : UNKNOWN;
}
