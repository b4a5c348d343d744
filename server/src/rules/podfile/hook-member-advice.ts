// What to write in place of a method that one of a hook's objects lacks.

import { insert, replace, type Span } from "../../base/text/span.js";
import type { Fix } from "../../edits/fix.js";
import { statementAt } from "../../edits/hook.js";
import { indentationUnit } from "../../edits/ruby.js";
import { ModelObject } from "../../hooks/objects/model-object.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { indentationAt, textOf } from "../../ruby/syntax/lines.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { nodesAt } from "../../ruby/syntax/walk.js";
import type { Value } from "../../ruby/values/value.js";
import { type HookClass, methodsOf } from "../../schema/hooks/classes.js";
import { HOOK_TYPES } from "../../schema/hooks/index.js";
import { legacyForm } from "../../schema/legacy.js";
import type { Finding } from "../rule.js";
import { asMessage, changeTo } from "../suggestions.js";

export type Problem = Omit<Finding, "at">;

/** The objects that are taken for each other. */
const OWNERS: readonly [HookClass, string][] = [
  ["PBXNativeTarget", "the Xcode targets in installer.pods_project.targets"],
  ["XCBuildConfiguration", "each of a target's build_configurations"],
  ["Xcodeproj::Project", "a project, such as installer.pods_project"],
  ["Pod::PodTarget", "the pods in installer.pod_targets"],
  ["Pod::AggregateTarget", "the targets in installer.aggregate_targets"],
];

/** A call of a method that its receiver lacks. */
export interface MissingMember {
  readonly podfile: Podfile;
  readonly name: string;
  /** This is the span of the name. */
  readonly at: Span;
  /** Absent if the call lies in a script. */
  readonly node?: Node;
  readonly suggestion?: string;
}

/** For a member that CocoaPods removed or keeps private. `type` is its name in the schema. */
export function retiredMember(type: string, name: string, at: Span): Problem | undefined {
  const legacy = type === "Installer" ? legacyForm("installer", name) : undefined;
  if (legacy) {
    const message = `installer.${name} was removed. ${asMessage(legacy.advice)}`;
    return { obsolete: true, message, fixes: changeTo(at, legacy.renamedTo, name === "project") };
  }
  const { unavailable = {} } = HOOK_TYPES.get(type) ?? {};
  const advice = Object.hasOwn(unavailable, name) ? unavailable[name] : undefined;
  return advice ? { message: `${type} has no ${name} to call. ${asMessage(advice)}` } : undefined;
}

/** Undefined if nothing says what was meant. */
export function adviceFor(receiver: ModelObject, missing: MissingMember): Problem | undefined {
  const { name, at, suggestion } = missing;
  const [type] = receiver.classes;
  const has = (other: HookClass): boolean => methodsOf(other).has(name);
  const lacks = lacking(receiver, name);
  const retired = retiredMember(type.replace("Pod::", ""), name, at);
  if (retired) return retired;

  const snakeCase = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  if (methodsOf(type).has(snakeCase)) return didYouMean(lacks, missing, snakeCase);
  if (type === "Pod::Installer" && has("Pod::Project"))
    return didYouMean(lacks, missing, `pods_project.${name}`);
  if (type === "Pod::AggregateTarget" && /^(native_)?targets$/.test(name))
    return didYouMean(lacks, missing, "user_targets");
  if (type === "TargetInstallationResult" && has("PBXNativeTarget"))
    return didYouMean(lacks, missing, `native_target.${name}`);
  if (type === "XCBuildConfiguration" && name === "[]=")
    return { message: `${lacks} Its settings are in build_settings.` };
  if (suggestion) return didYouMean(lacks, missing, suggestion);
  const owner = OWNERS.find(([other]) => has(other))?.[1];
  return owner ? { message: `${lacks} That belongs to ${owner}.` } : undefined;
}

/** For a member that only some targets, or only some build phases, have. */
export function variantAdvice(receiver: ModelObject, missing: MissingMember): Problem | undefined {
  const { name } = missing;
  const [type] = receiver.classes;
  const guard = `Check respond_to?(:${name}) first.`;
  if (type === "PBXAggregateTarget" && methodsOf("PBXNativeTarget").has(name)) {
    const message = `${capitalized(receiver.description)} has nothing to compile, so it has no ${name}. ${guard}`;
    return { message, fixes: guardComparison(missing) };
  }
  if (!type.endsWith("BuildPhase") || !methodsOf("PBXShellScriptBuildPhase").has(name)) return undefined;
  return {
    message: `${lacking(receiver, name)} Only script phases do. ${guard}`,
    fixes: guardComparison(missing),
  };
}

/** For a method of the items that is called on their list. */
export function listAdvice(list: Value, { name, at, node }: MissingMember): Problem | undefined {
  const [item] = list.kind === "array" ? list.items : [];
  if (!(item instanceof ModelObject) || !methodsOf(item.classes[0]).has(name)) return undefined;
  const givesList = /^(\w*targets|build_configurations|build_phases|files)$/.test(name);
  return {
    message: `This is a list, which has no ${name}; each of its items has. Go through them with ${givesList ? "flat_map" : "each"}.`,
    fixes: givesList && node ? changeTo(at, `flat_map(&:${name})`) : [],
  };
}

/** For `target.build_settings[…]`, which lacks the configuration's name. */
export function loopOverConfigurations({ podfile: { text, evaluation }, node }: MissingMember): Fix[] {
  const statement = node && statementAt(text, evaluation.file.body, node.start);
  if (!statement || node.kind !== "call" || !node.receiver || node.args.length > 0) return [];
  const indentation = indentationAt(text, statement.start);
  const head = `${textOf(text, node.receiver)}.build_configurations.each do |config|\n${indentation}${indentationUnit(text)}`;
  const inner = `${text.slice(statement.start, node.receiver.start)}config${text.slice(node.receiver.end, statement.end)}`;
  return [
    {
      title: "Do this in every configuration",
      edits: [replace(statement, `${head}${inner}\n${indentation}end`)],
    },
  ];
}

export function lacking(receiver: ModelObject, name: string): string {
  return `${capitalized(receiver.description)} has no ${name}.`;
}

function didYouMean(lacks: string, { name, at, node }: MissingMember, meant: string): Problem {
  // The place of a writer's name does not include its `=`.
  const written = name.endsWith("=") ? meant.replace(/=$/, "") : meant;
  return { message: `${lacks} Did you mean ${meant}?`, fixes: node ? changeTo(at, written) : [] };
}

/** Where the member is only compared, an object that lacks it simply does not match. */
function guardComparison({ podfile: { text, evaluation }, name, node }: MissingMember): Fix[] {
  if (node?.kind !== "call" || node.receiver?.kind !== "identifier") return [];
  const parent = nodesAt(evaluation.file.body, node.start).findLast(
    (each) => each.kind === "call" && each.receiver?.start === node.start && each.receiver.end === node.end,
  );
  if (parent?.kind !== "call" || !/^(==|=~|eql\?|include\?|start_with\?)$/.test(parent.name)) return [];
  const guard = `${node.receiver.name}.respond_to?(:${name})`;
  const isNegated = text[node.start - 1] === "!";
  return isNegated ? [] : [{ title: `Check ${guard} first`, edits: [insert(node.start, `${guard} && `)] }];
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
