// Gives the Podfile as `pod ipc podfile-json` prints it, by replaying the taken statements.

import { groupedBy } from "../../base/groups.js";
import { isObject } from "../../base/objects.js";
import { flattened } from "../../ruby/values/deep.js";
import { type Json, type JsonObject, toJson } from "../../ruby/values/json.js";
import { scalarText } from "../../ruby/values/text.js";
import { platformNamed } from "../../schema/platforms.js";
import { rootName } from "../pod-name.js";
import { linkageSetBy, UNKNOWN } from "./inheritance.js";
import type { DirectiveCall, Podfile, Target } from "./model.js";

export function podfileToJson({ root, statements }: Podfile): JsonObject {
  const taken = statements.filter(isTaken);
  const byTarget = groupedBy(taken, ({ target }) => target);
  const json: JsonObject = { target_definitions: [targetToJson(root, byTarget)] };
  for (const statement of taken) {
    const [first = null, second] = argumentsOf(statement);
    switch (statement.name) {
      case "install!":
        json.installation_method = { name: first, options: second ?? {} };
        break;
      case "source":
        json.sources = [...new Set([...listAt(json, "sources"), first])];
        break;
      case "plugin":
        Object.assign(objectAt(objectAt(json, "plugins"), String(first)), second);
        break;
      case "workspace":
        json.workspace = first;
        break;
      case "generate_bridge_support!":
      case "set_arc_compatibility_flag!":
        json[statement.name.slice(0, -1)] = true;
    }
  }
  return json;
}

function targetToJson(target: Target, statements: ReadonlyMap<Target, DirectiveCall[]>): JsonObject {
  const json: JsonObject = { name: target.name ?? null };
  if (!target.parent || target.declaration?.name === "abstract_target") json.abstract = true;
  for (const statement of statements.get(target) ?? []) replay(json, statement);
  if (target.children.length > 0)
    json.children = target.children.map((child) => targetToJson(child, statements));
  return json;
}

function replay(json: JsonObject, statement: DirectiveCall): void {
  const args = argumentsOf(statement);
  const [first = null, second = null] = args;
  switch (statement.name) {
    case "pod":
      return storePod(json, String(first), args.slice(1));
    case "podspec": {
      const options = isObject(first) ? first : {};
      listAt(json, "podspecs").push(
        "name" in options || "path" in options ? options : { ...options, autodetect: true },
      );
      return;
    }
    case "abstract!":
      json.abstract = args.length === 0 || first;
      return;
    case "inherit!":
      json.abstract ??= false;
      json.inheritance = first;
      return;
    case "platform": {
      const name = platformNamed(String(first))?.name ?? String(first);
      json.platform = second === null ? name : { [name]: second };
      return;
    }
    case "project":
    case "xcodeproj":
      json.user_project_path = first;
      if (isObject(second) && Object.keys(second).length > 0) json.build_configurations = second;
      return;
    case "use_frameworks!": {
      const set = linkageSetBy(statement);
      json.uses_frameworks = set === UNKNOWN ? null : { linkage: set.linkage, packaging: set.packaging };
      return;
    }
    case "use_modular_headers!":
      objectAt(json, "use_modular_headers").all = true;
      return;
    case "inhibit_all_warnings!":
      objectAt(json, "inhibit_warnings").all = true;
      return;
    case "supports_swift_versions":
      json.swift_version_requirements = statement.args
        .flatMap(({ value }) => flattened(value))
        .map((value) => scalarText(value) ?? null);
      return;
    case "script_phase":
      json.abstract ??= false;
      if (isObject(first))
        listAt(json, "script_phases").push({
          ...first,
          execution_position: first.execution_position ?? "any",
        });
  }
}

/** Keys are used up as they are read, which is why only the first of several `:subspecs` gets them. */
function storePod(json: JsonObject, name: string, args: Json[]): void {
  const options = args.at(-1);
  if (!isObject(options))
    return void listAt(json, "dependencies").push(args.length > 0 ? { [name]: args } : name);
  const take = (key: string): Json => {
    const value = options[key] ?? null;
    Reflect.deleteProperty(options, key);
    return value;
  };

  const [subspecs, testspecs, appspecs] = [take("subspecs"), take("testspecs"), take("appspecs")];
  for (const part of asList(subspecs)) storePod(json, `${name}/${String(part)}`, args);
  for (const part of [...asList(testspecs), ...asList(appspecs)]) {
    storePod(json, `${name}/${String(part)}`, structuredClone(args));
  }
  if (subspecs !== null) return;

  for (const [option, key] of [
    ["inhibit_warnings", "inhibit_warnings"],
    ["modular_headers", "use_modular_headers"],
  ] as const) {
    const flag = take(option);
    if (flag !== null) listAt(objectAt(json, key), flag ? "for_pods" : "not_for_pods").push(rootName(name));
  }
  for (const configuration of asList(take("configurations") ?? take("configuration"))) {
    listAt(objectAt(json, "configuration_pod_whitelist"), String(configuration)).push(name);
  }
  const projectName = take("project_name");
  if (projectName !== null) objectAt(json, "project_names")[rootName(name)] = projectName;

  const rest = Object.keys(options).length > 0 ? args : args.slice(0, -1);
  listAt(json, "dependencies").push(rest.length > 0 ? { [name]: rest } : name);
}

function isTaken({ reach }: DirectiveCall): boolean {
  return reach === "taken";
}

function argumentsOf({ args }: DirectiveCall): Json[] {
  return args.map(({ value }) => toJson(value));
}

function asList(value: Json): Json[] {
  return Array.isArray(value) ? value : value === null ? [] : [value];
}

function listAt(json: JsonObject, key: string): Json[] {
  const found = json[key];
  return Array.isArray(found) ? found : (json[key] = []);
}

/** Returns the object under a key. A new one has no prototype, since the keys are the user's. */
function objectAt(json: JsonObject, key: string): JsonObject {
  const found = json[key];
  return isObject(found) ? found : (json[key] = Object.create(null) as JsonObject);
}
