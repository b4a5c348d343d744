// The input of the version rules lists the requirements and versions in a manifest.

import { isOtherThan, kindOf } from "../../manifests/certainty.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Podspec, SpecStatement } from "../../manifests/podspec/index.js";
import {
  entriesOf,
  entryNamed,
  itemsOf,
  requirementsOf,
  type Statement,
  textOf,
  type LocatedValue,
} from "../../manifests/statement.js";
import { displayOf } from "../../schema/platforms.js";
import { derived, manifests } from "../inputs.js";

export interface VersionUse {
  readonly role: "requirement" | "version" | "deployment-target";
  /** This names the pod, platform or tool that the value is about, for messages. */
  readonly owner: string;
  readonly written: LocatedValue;
  /** This is the value as CocoaPods reads it. */
  readonly text: string;
  readonly statement: Statement;
  /** More requirements may follow it, after a comma. */
  readonly isInList: boolean;
}

/** This input has only the values that are certain. */
export const versionUses = derived(manifests, (manifest) => {
  if (manifest.kind === "plugin") return undefined;
  return { uses: manifest.kind === "podfile" ? podfileUses(manifest) : podspecUses(manifest) };
});

function podfileUses({ pods, directives }: Podfile): VersionUse[] {
  const ofPods: VersionUse[] = [];
  pods.forEach(({ statement, name = "this pod", requirements }) =>
    addRequirements(ofPods, name, requirements, statement, isNotHead),
  );
  const others = directives.flatMap((statement) => {
    const { name, args } = statement;
    if (name === "platform") return deploymentTarget(args[0], args[1], statement);
    if (name === "ensure_bundler!") return usesOf("requirement", "Bundler", itemsOf(args[0]), statement);
    if (name !== "supports_swift_versions") return [];
    return usesOf("requirement", "Swift", args.flatMap(itemsOf), statement, true);
  });
  return ofPods.concat(others);
}

function podspecUses({ statements }: Podspec): VersionUse[] {
  const assignments = statements.filter(({ attribute }) => attribute);
  const uses = assignments.flatMap((statement, index) =>
    attributeUses(statement).filter((use) => !isReplaced(use, statement, assignments.slice(index + 1))),
  );
  statements.forEach((statement) => {
    const { name, args } = statement;
    if (name !== "dependency") return;
    addRequirements(uses, textOf(args[0]) ?? "this dependency", requirementsOf(statement), statement, isText);
  });
  return uses;
}

/** CocoaPods parses only the value that is stored in the end. */
function isReplaced(
  { role, owner }: VersionUse,
  { spec, attribute }: SpecStatement,
  following: readonly SpecStatement[],
): boolean {
  return following.some((later) => {
    if (later.spec !== spec || later.reach !== "taken") return false;
    if (role !== "deployment-target") return later.attribute === attribute;
    const name = later.attribute?.name;
    return name === "deployment_target"
      ? displayOf(later.platform) === owner
      : name === "platform" || name === "platforms";
  });
}

/** `:head` is an old form, with a finding of its own. */
function isNotHead(written: LocatedValue): boolean {
  return kindOf(written) !== "symbol" || textOf(written) !== "head";
}

/** Anything else in a `dependency` line has a finding of its own. */
function isText(written: LocatedValue): boolean {
  return kindOf(written) === "string";
}

/** Adds to a list, as a long manifest has hundreds of these lines. */
function addRequirements(
  uses: VersionUse[],
  owner: string,
  given: readonly LocatedValue[],
  statement: Statement,
  counts: (written: LocatedValue) => boolean,
): void {
  given.forEach((written) => {
    const text = counts(written) ? certainScalar(written) : undefined;
    if (text !== undefined)
      uses.push({ role: "requirement", owner, written, text, statement, isInList: true });
  });
}

function attributeUses(statement: SpecStatement): VersionUse[] {
  const [first] = statement.args;
  const alone = first ? [first] : [];
  switch (statement.attribute?.name) {
    case "version":
      return usesOf("version", "the pod", alone, statement);
    case "swift_versions":
      return usesOf("version", "Swift", itemsOf(first), statement);
    case "cocoapods_version":
      return usesOf("requirement", "CocoaPods", alone, statement);
    case "deployment_target":
      return usesOf("deployment-target", displayOf(statement.platform), alone, statement);
    case "platform": {
      const [name, version] = itemsOf(first);
      return deploymentTarget(name, version, statement);
    }
    case "platforms":
      return entriesOf(first).flatMap(({ key, value }) => deploymentTarget(key, value, statement));
    default:
      return [];
  }
}

function deploymentTarget(
  name: LocatedValue | undefined,
  given: LocatedValue | undefined,
  statement: Statement,
): VersionUse[] {
  const version = entryNamed(given, "deployment_target")?.value ?? given;
  return usesOf("deployment-target", displayOf(textOf(name)), version ? [version] : [], statement);
}

function usesOf(
  role: VersionUse["role"],
  owner: string,
  given: readonly LocatedValue[],
  statement: Statement,
  isInList = false,
): VersionUse[] {
  return given.flatMap((written) => {
    const text = certainScalar(written);
    return text === undefined ? [] : [{ role, owner, written, text, statement, isInList }];
  });
}

function certainScalar(written: LocatedValue): string | undefined {
  return isOtherThan(written, "boolean") ? textOf(written) : undefined;
}
