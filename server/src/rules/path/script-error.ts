import { basename, dirname, join, relative } from "pathe";
import { resolve } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { abridged } from "../../base/text/words.js";
import type { Fix } from "../../edits/fix.js";
import type { FollowedInstall } from "../../frameworks/followed-install.js";
import { findPackage, packageInPath, packageOfPodspec } from "../../frameworks/packages.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import { entryNamed, textOf } from "../../manifests/statement.js";
import type { Failure } from "../../ruby/evaluator/evaluation.js";
import { failsAlone, followedInstalls } from "../followed-inputs.js";
import { AUTOLINKING, USES_AUTOLINKING } from "../framework-examples.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { errorsIn } from "./invalid-local-podspec.js";

const MAX_MESSAGE_LENGTH = 400;

export const scriptError = defineRule({
  id: "path/script-error",
  severity: "error",
  summary: "A framework's script or a library's podspec fails while the Podfile runs.",
  explanation:
    "podls evaluates the installed scripts and podspecs as `pod install` would, and shows the first failure on the line that leads to it. It is only information if an unset environment variable leads there: give podls the variable with the `env` setting.",
  example: {
    files: {
      ...AUTOLINKING,
      "node_modules/kit/Kit.podspec": "raise 'Set $KitRegion in your Podfile.' unless $KitRegion",
    },
    wrong: USES_AUTOLINKING,
    right: `$KitRegion = 'eu'\n${USES_AUTOLINKING}`,
  },
  toolOutput: ["Invalid `{pod}.podspec` file", "Couldn't find the React Native package.json file"],
  on: followedInstalls,

  *check({ manifest: podfile, install }, project) {
    const failure = install.failures.find(({ assumed }) => !assumed) ?? install.failures[0];
    const inside = failure?.inside;
    if (!failure || !inside || isReportedElsewhere(project, podfile, failure)) return;
    const problem = problemOf(failure, podfile, install);
    if (!problem) return;
    const source = packageOfPodspec(install.files, podfile.directory, failure.podspec ?? inside.path);
    const file = basename(failure.podspec ?? inside.path);
    const subject = source ? `${file} of ${source.name}` : file;
    const isAssumed = failure.assumed || (!source && lacksBuildOutput(project, failure));
    const condition = isAssumed ? "With the files and environment variables that podls sees, " : "";
    const path = wrongPathOf(podfile, install, failure);
    yield {
      at: path?.at ?? failure.at,
      severity: isAssumed ? "information" : "error",
      message: `${condition}${subject} ${problem}`,
      related: [{ at: { ...inside, path: install.files.realPath(inside.path) }, message: "It fails here." }],
      fixes: path?.fixes,
      packages: source && [source],
    };
  },
});

function isReportedElsewhere(project: Project, podfile: Podfile, failure: Failure): boolean {
  const { podspec, at } = failure;
  const isOwnLine = podfile.pods.some(({ statement }) => statement.at.start === at.start);
  return (
    failsAlone(podfile, failure) ||
    (podspec !== undefined && isOwnLine && errorsIn(project, podspec).length > 0)
  );
}

/** The app's own podspec may look for what a build step makes, as Kotlin's do. */
function lacksBuildOutput(project: Project, { kind, podspec }: Failure): boolean {
  const alone = podspec === undefined ? undefined : podspecAt(project, podspec);
  return alone?.evaluation?.failures.some((each) => each.kind === kind && each.assumed) === true;
}

/** Undefined where the fault may lie in podls' picture of CocoaPods, or of what a command creates. */
function problemOf(failure: Failure, podfile: Podfile, { files }: FollowedInstall): string | undefined {
  const shown = (path: string) => relative(files.realPath(podfile.directory), path);
  switch (failure.kind) {
    case "raise": {
      const text = failure.message?.replace(/\s+/g, " ").trim();
      return text ? `stops pod install: ${abridged(text, MAX_MESSAGE_LENGTH)}` : "stops pod install.";
    }
    case "malformed-file":
      return `cannot read ${shown(failure.path)}, which is not valid ${failure.format}.`;
    case "missing-file": {
      if (podfile.evaluation.changesFiles) return undefined;
      const needed = packageInPath(failure.path);
      const isAbsent = needed?.manager === "npm" && !findPackage(files, dirname(failure.path), needed.name);
      return isAbsent
        ? `needs the npm package ${needed.name}, which is not installed. Run npm install ${needed.name}.`
        : `cannot read ${shown(failure.path)}: there is no such file.`;
    }
    case "undefined-method":
      return failure.podspec && !failure.receiver
        ? `calls ${failure.name}, which no script of this app defines. The library may need another version of the framework.`
        : undefined;
    default:
      return undefined;
  }
}

/** A helper's `:path` that misses the package which its script came from. */
function wrongPathOf(
  { helperCalls, scripts, directory, text }: Podfile,
  { files }: FollowedInstall,
  { at }: Failure,
) {
  const call = helperCalls.find((each) => each.at.start === at.start);
  const written = entryNamed(call?.args.at(-1), "path")?.value;
  const given = textOf(written);
  const script = scripts.find(({ framework }) => framework === call?.helper.framework)?.installedAt;
  const name = script && packageInPath(script)?.name;
  if (
    !written ||
    given === undefined ||
    !name ||
    files.status(join(resolve(directory, given), "package.json"))
  )
    return undefined;
  const folder = findPackage(files, directory, name);
  const fixes: Fix[] = folder ? changeString(text, written, relative(directory, folder)) : [];
  return { at: written.at, fixes };
}
