// The commands that run JavaScript: scripts, autolinking and code generation.

import { dirname, join } from "pathe";
import { resolve } from "../../base/paths.js";
import type { CommandResult } from "../../ruby/library/commands.js";
import { writeContents } from "../../ruby/library/writes.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { string } from "../../ruby/values/value.js";
import { expoModules } from "../autolinking/expo.js";
import { reactNativeConfig } from "../autolinking/react-native.js";
import { jsonAt, manifestOf, packageFolderAbove } from "../packages.js";
import type { NodeProcess } from "./node-globals.js";
import { runScript } from "./node-script.js";
import { optionValue, printed, type Program } from "./program.js";

/** Older autolinking scripts ask the command line's package where its executable is. */
const ASKS_FOR_CLI = /require\(['"]@react-native-community\/cli['"]\)\.bin/;
const ASKS_FOR_CONFIG = /\b(react-native|rnef|rock)\b.*\bconfig\b|\bconfig\b.*@react-native-community\/cli/s;

/** `node`, and the package runners that start it. */
export function runNode(program: Program): CommandResult | undefined {
  const { args, call, workingDirectory } = program;
  const { project, environment } = call.run;
  const node: NodeProcess = { project, workingDirectory, env: environment.texts() };
  const line = args.join(" ");
  if (line.includes("expo-modules-autolinking")) {
    if (args.includes("resolve")) return linkingAnswer(expoModules(node, program), program);
    if (args.includes("react-native-config"))
      return linkingAnswer(reactNativeConfig(node, program, "expo"), program);
  }
  if (ASKS_FOR_CLI.test(line)) return printed("@react-native-community/cli/build/bin.js\n");
  if (ASKS_FOR_CONFIG.test(line) && !line.includes("require.resolve"))
    return linkingAnswer(reactNativeConfig(node, program, "community"), program);
  if (args[0]?.endsWith("/generate-codegen-artifacts.js")) return generateCode(program);
  return program.name === "node" ? runScript(node, program) : undefined;
}

function linkingAnswer(
  answer: object | undefined,
  { call, workingDirectory }: Program,
): CommandResult | undefined {
  if (answer) return printed(`${JSON.stringify(answer)}\n`);
  const { project, process } = call.run;
  const root = packageFolderAbove(project, workingDirectory);
  if (root !== undefined && manifestOf(project, root) === undefined)
    process.caveats.push("package.json is not valid JSON, so podls cannot tell which libraries are linked");
  return undefined;
}

/** Of all that React Native's code generation writes, an install reads only the podspecs. */
function generateCode({ args, call, workingDirectory }: Program): CommandResult | undefined {
  const { project } = call.run;
  const scripts = dirname(resolve(workingDirectory, args[0] ?? ""));
  const manifest = jsonAt(project, join(scripts, "../package.json"));
  const version = asText(entryOf(manifest, "version"));
  if (version === undefined) return undefined;

  const output = resolve(
    workingDirectory,
    optionValue(args, "-o", "--outputPath") ?? ".",
    "build/generated/ios",
  );
  const templates = join(scripts, "codegen/templates");
  for (const { name } of project.list(templates)) {
    const pod = /^(.+)\.podspec\.template$/.exec(name)?.[1];
    const template = pod && project.read(join(templates, name)).text;
    if (!pod || !template) continue;
    const text = template
      .replace("{react-native-version}", version)
      .replace("{react-native-licence}", asText(entryOf(manifest, "license")) ?? "")
      .replace(/\{[a-z]+(-[a-z]+)+\}/g, "[]");
    // Releases differ in whether each pod has a folder of its own. The Podfile's script says which it reads.
    for (const folder of [output, join(output, pod)])
      writeContents(call, join(folder, `${pod}.podspec`), string(text));
  }
  return printed("");
}
