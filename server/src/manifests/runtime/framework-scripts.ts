import { dirname, join } from "pathe";
import { isFile, type Project } from "../../base/query/project.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import { walk } from "../../ruby/syntax/walk.js";
import { hash } from "../../ruby/values/hash.js";
import { string, symbol, unknown, type Value } from "../../ruby/values/value.js";
import { type FrameworkName, FRAMEWORKS } from "../../schema/frameworks/index.js";
import type { FrameworkScript } from "../manifest.js";
import { statementOf } from "../statement.js";
import { resolveNodePath } from "./node.js";

/** For a `require` whose path cannot be worked out, its own text tells. */
const TELLTALES: readonly [FrameworkName, RegExp][] = [
  ["flutter", /\bpodhelper\b/],
  ["expo", /\bscripts\/autolinking\b/],
  ["react-native", /\b(react_native_pods|native_modules)\b/],
];

/** This is where newer, then older, releases keep the number. */
const MINIMUM_IOS_SCRIPTS = ["cocoapods/helpers.rb", "react_native_pods.rb"];

export function frameworkScriptOf(path: string | undefined, call: Invocation): FrameworkScript | undefined {
  const code = call.scope.file.text.slice(call.node.start, call.node.end);
  const framework =
    path === undefined
      ? TELLTALES.find(([, pattern]) => pattern.test(code))?.[0]
      : FRAMEWORKS.find(({ scripts }) => scripts.some((pattern) => pattern.test(path)))?.name;
  if (!framework) return undefined;
  const isInstalled = path !== undefined && isFile(call.run.project, path);
  if (isInstalled && path.endsWith("/react_native_pods.rb")) reactNativeScripts.set(call.run, dirname(path));
  const privatePath = path && !isInstalled && call.run.project.isPrivate(path) ? path : undefined;
  return { ...statementOf(call), framework, installedAt: isInstalled ? path : undefined, privatePath };
}

/** This has the folder of the script that a run has required, which for a fork is not in `react-native`. */
const reactNativeScripts = new WeakMap<object, string>();

export function helperResult(call: Invocation): Value {
  if (call.name === "min_ios_version_supported") return minimumIosVersion(call);
  if (call.name === "min_supported_versions")
    return hash([{ key: symbol("ios"), value: minimumIosVersion(call) }]);
  call.run.unknownCalls++;
  return call.mayYield(unknown(`${call.name} is a framework's script, and podls does not run it`, call.at));
}

function minimumIosVersion({ run, at }: Invocation): Value {
  const { project, file } = run;
  const scripts =
    reactNativeScripts.get(run) ?? resolveNodePath(project, dirname(file.path), "react-native/scripts");
  for (const name of scripts ? MINIMUM_IOS_SCRIPTS : []) {
    const version = returnedText(project, join(scripts ?? "", name), "min_ios_version_supported");
    if (version) return version;
  }
  return unknown("it comes from React Native, which is not installed in or above this folder", at);
}

/** Returns the string that a method consists of. */
function returnedText(project: Project, path: string, method: string): Value | undefined {
  for (const node of walk(rubyFileAt(project, path)?.body ?? [])) {
    if (node.kind !== "def" || node.name !== method || node.body.length !== 1) continue;
    const result = node.body[0]?.kind === "return" ? node.body[0].value : node.body[0];
    const [part, ...more] = result?.kind === "string" ? result.parts : [];
    if (result && part && "text" in part && more.length === 0) {
      return { ...string(part.text), origin: { path, start: result.start, end: result.end } };
    }
  }
  return undefined;
}
