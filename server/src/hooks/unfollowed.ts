// What a call that podls cannot follow could have touched. Only that becomes unknown.

import { HookObject } from "../manifests/runtime/hook-object.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import { changesReceiver } from "../ruby/library/index.js";
import { snapshot } from "../ruby/values/deep.js";
import { scalarText } from "../ruby/values/text.js";
import { type ArrayValue, nameOf, type Unknown, unknown, type Value } from "../ruby/values/value.js";
import { buildSettingNamed } from "../schema/build-settings.js";
import { methodsOf } from "../schema/hooks/classes.js";
import { PLATFORMS } from "../schema/platforms.js";
import { PHASE_KINDS, phaseKey } from "./objects/build-phase.js";
import type { Installer } from "./objects/installer.js";
import { ModelObject } from "./objects/model-object.js";
import { ANY_KEY, EVERYWHERE, XCCONFIG_FILES } from "./settings/doubts.js";

const SETTING_NAME = /^[A-Z][A-Z\d_]+(\[.*\])?$/;
const REDEFINES = /^(instance_variable_set|define_singleton_method|singleton_class)$/;
const REMOVES_FILES = /^remove_(from_project|build_file|file_reference|reference)$/;
/** Packages such as React Native tidy references and order their own phases, but take no file out of another pod. */
const PACKAGE_SCRIPT = /\/node_modules\//;

export function noteUnfollowedCall(installer: Installer, call: Invocation): void {
  const { receiver, args, name, run } = call;
  if (run.reach === "skipped") return;
  const cause = unknown(`podls cannot follow the call of ${name}`, call.at);
  if (run.reach === "taken" && isFirstUnknown(call)) noteGap(installer, call, cause.reason);
  for (const part of args.map(snapshot).flatMap(objectsIn)) part.escape?.(cause, run);

  if (receiver?.kind === "array") failOnList(call, receiver);
  else if (receiver instanceof ModelObject && REDEFINES.test(name)) receiver.escape(cause, run);
  // What an unknown helper is given may be any of the install's objects.
  else if (!receiver && args.some((arg) => arg.kind === "unknown")) installer.escape(cause, run);
  else if (receiver?.kind === "unknown" || receiver instanceof HookObject)
    noteCallOnUnknown(installer, call, cause);
}

/** Notes that a hook writes a file, whose path may be unknown. */
export function noteWrite(installer: Installer, call: Invocation, path: string | undefined): void {
  const { state, xcconfigs } = installer;
  if (call.run.reach === "skipped") return;
  state.fileChanges.push({ path, at: call.at });
  const cause = unknown("a hook rewrites an xcconfig file", call.at);
  const written = xcconfigs.find((each) => each.path?.toLowerCase() === path?.toLowerCase());
  if (path !== undefined && written) written.table.doubt(call, cause);
  else if (path?.endsWith(".xcconfig") ?? state.plan.podfile.text.includes("base_configuration_reference"))
    state.doubt(call.run, XCCONFIG_FILES, ANY_KEY, cause);
  else if (path?.endsWith(".pbxproj"))
    installer.escape(unknown("a hook rewrites a project file", call.at), call.run);
}

export function noteCommand(installer: Installer, call: Invocation, command: string): void {
  const { run, at } = call;
  if (run.reach === "skipped") return;
  noteGap(installer, call, "it is a shell command, and podls runs none");
  installer.state.fileChanges.push({ command, at });
  run.changesFiles = true;
  const cause = unknown("a hook runs a command that may change it", at);
  if (/pbxproj|xcodeproj/.test(command)) installer.escape(cause, run);
  else if (command.includes("xcconfig")) installer.state.doubt(run, XCCONFIG_FILES, ANY_KEY, cause);
}

/** Whether the call is written there, and is not made on the result of another that podls could not follow. */
function isFirstUnknown({ node, name, receiver }: Invocation): boolean {
  if (node.kind !== "call" || node.name !== name) return false;
  return (
    node.receiver?.kind === "constant" || (receiver?.kind !== "unknown" && !(receiver instanceof HookObject))
  );
}

function noteGap({ state }: Installer, { scope, run, at }: Invocation, reason: string): void {
  if (scope.file === run.file) state.gaps.push({ at, reason });
}

/** No list has these methods of its items. */
function failOnList(call: Invocation, list: ArrayValue): void {
  const { name } = call;
  const [item] = list.items;
  if (
    item instanceof ModelObject &&
    /targets$|^build_|^name$|^save$|_project$/.test(name) &&
    methodsOf(item.classes[0]).has(name)
  )
    call.fail({ kind: "undefined-method", name, receiver: list }, false);
}

/** The receiver may be any of the install's objects, so the method's name and the key say what it touches. */
function noteCallOnUnknown(installer: Installer, call: Invocation, cause: Unknown): void {
  const { state } = installer;
  const { name, run } = call;
  for (const key of keysTouchedBy(call)) state.doubt(run, EVERYWHERE, key, cause);

  if (name === "save" || nameOf(call.block) === "save")
    for (const project of installer.projects) project.savedAt = Infinity;
  if (name === "save_as") noteWrite(installer, call, scalarText(call.args[0]));
  // Before the projects exist, it may be a podspec that is changed.
  if (state.hook.startsWith("pre_") && name.endsWith("=") && name !== "[]=")
    for (const pod of installer.pods) pod.escape(cause, run);
}

function keysTouchedBy(call: Invocation): string[] {
  const { name, args } = call;
  const source = receiverName(call);
  const isChange = changesReceiver(name) || name === "set_setting";
  if (name === "deployment_target=") return PLATFORMS.map(({ deploymentSetting }) => deploymentSetting);
  if (REMOVES_FILES.test(name) || (isChange && /^(files|build_phases)$/.test(source ?? "")))
    return PACKAGE_SCRIPT.test(call.scope.file.path) ? [] : PHASE_KINDS.map(phaseKey);
  if (name === "build_settings=") return [ANY_KEY];

  const [first] = args;
  const given = first?.kind === "hash" ? [...first.entries.values()].map(({ key }) => key) : args.slice(0, 1);
  const keys = given.flatMap((key) => (key.kind === "string" && SETTING_NAME.test(key.text) ? key.text : []));
  // A list that is read may be changed in place next.
  if (name === "[]") return keys.filter((key) => buildSettingNamed(key)?.isList);
  if (!isChange) return [];
  return keys.length === 0 && (source === "build_settings" || name === "set_setting") ? [ANY_KEY] : keys;
}

/** The method that gave the receiver, where the code shows it. */
function receiverName({ node }: Invocation): string | undefined {
  const called = node.kind === "assignment" ? node.target : node;
  return called.kind === "call" && called.receiver?.kind === "call" ? called.receiver.name : undefined;
}

function objectsIn(value: Value): Extract<Value, { kind: "object" }>[] {
  if (value.kind === "array") return value.items.flatMap(objectsIn);
  if (value.kind === "hash") return [...value.entries.values()].flatMap((entry) => objectsIn(entry.value));
  return value.kind === "object" ? [value] : [];
}
