import { basename, join, relative } from "pathe";
import { ancestors, resolve } from "../../base/paths.js";
import { isFile, type Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import { removeStatement } from "../../edits/ruby.js";
import type { FrameworkScript } from "../../manifests/manifest.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { textOf } from "../../manifests/statement.js";
import { changeString } from "../suggestions.js";
import { isUnknown } from "../../manifests/certainty.js";
import { FRAMEWORKS } from "../../schema/frameworks/index.js";
import { defineRule, type Finding } from "../rule.js";
import { podfiles } from "../inputs.js";

export const frameworkNotInstalled = defineRule({
  id: "path/framework-not-installed",
  severity: "information",
  summary:
    "The scripts of React Native, Expo, Flutter or Capacitor that the Podfile requires are not on disk.",
  explanation:
    "That is normal in a fresh clone. podls knows the scripts' methods anyway, but not which pods they will add. It is an error if the script is installed, but not where the Podfile looks, or if the installed package no longer has it.",
  example: {
    given: "The right half shows what `npm install` adds.",
    files: { Podfile: "require_relative 'node_modules/react-native/scripts/react_native_pods'" },
    wrong: { "package.json": '{ "dependencies": { "react-native": "0.76.0" } }' },
    right: { "node_modules/react-native/scripts/react_native_pods.rb": "# React Native's Podfile helpers." },
  },
  toolOutput: ["cannot load such file -- {path}/react_native_pods", "Generated.xcconfig must exist"],
  on: podfiles,

  *check(podfile, project) {
    const { scripts, evaluation } = podfile;
    // An unknown path proves nothing, unless the Podfile raises an error while looking for it.
    const raisesError = evaluation.failures.some(({ kind, reach }) => kind === "raise" && reach === "taken");
    const absent = scripts.find(
      ({ installedAt, privatePath, reach, args }) =>
        !installedAt && !privatePath && reach === "taken" && (raisesError || !isUnknown(args[0])),
    );
    const framework = FRAMEWORKS.find(({ name }) => name === absent?.framework);
    if (!absent || !framework) return;
    yield (
      misplaced(project, podfile, absent) ??
      dropped(project, podfile, absent) ?? {
        at: absent.at,
        message: `${framework.display}'s scripts are not installed here. Run ${framework.installCommand} before pod install.`,
      }
    );
  },
});

/** The script is there, but in another `node_modules` folder, as is common in a monorepo. */
function misplaced(
  project: Project,
  { directory, text }: Podfile,
  { name, args }: FrameworkScript,
): Finding | undefined {
  const [written] = args;
  const [, request] = /^.*node_modules\/(.+)$/.exec(textOf(written) ?? "") ?? [];
  if (!written || !request) return undefined;
  const confined = confinedTo(project, directory);
  const file = request.replace(/(\.rb)?$/, ".rb");
  const folder = [...ancestors(directory)].find((each) => isFile(confined, join(each, "node_modules", file)));
  if (folder === undefined) return undefined;
  const path = relative(directory, join(folder, "node_modules", request));
  return {
    at: written.at,
    severity: "error",
    message: `CocoaPods cannot load ${basename(file)} from there. It is installed at ${path}.`,
    fixes: name === "require_relative" ? changeString(text, written, path) : [],
  };
}

/** The package is there without the script, as React Native's command line is since its autolinking moved. */
function dropped(
  project: Project,
  { directory, text, scripts, evaluation }: Podfile,
  { name, args: [written], node, framework }: FrameworkScript,
): Finding | undefined {
  const path = textOf(written) ?? "";
  const [, folder, packageName] = /^(.*node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(path) ?? [];
  const hasOtherScript = scripts.some((each) => each.framework === framework && each.installedAt);
  if (!written || !folder || name !== "require_relative" || !hasOtherScript || evaluation.changesFiles)
    return undefined;
  if (!isFile(confinedTo(project, directory), resolve(directory, folder, "package.json"))) return undefined;
  return {
    at: written.at,
    severity: "error",
    message: `The installed ${packageName} has no ${basename(path, ".rb")}.rb, so pod install fails here. Remove the line.`,
    fixes:
      node && evaluation.file.body.includes(node)
        ? [{ title: "Remove the line", edits: [removeStatement(text, node)] }]
        : [],
  };
}
