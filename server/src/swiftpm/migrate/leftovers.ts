// What the app does through CocoaPods that no package can do.

import type { Project } from "../../base/query/project.js";
import { userTargetsOf } from "../../install/xcode-targets.js";
import type { Pod, Podfile } from "../../manifests/podfile/index.js";
import { entryNamed, textOf } from "../../manifests/statement.js";
import { runScriptsAt } from "../../manifests/xcode/packages.js";
import type { Leftover } from "./plan.js";

const HOOK =
  "Nothing runs when packages are added, and their build settings cannot be changed. Set what the app needs in Xcode, and fork a library that needs a patch.";

const ADVICE: ReadonlyMap<string, string> = new Map([
  ["pre_install", HOOK],
  ["post_install", HOOK],
  ["pre_integrate", HOOK],
  ["post_integrate", HOOK],
  ["script_phase", "CocoaPods removes this phase with itself. Add it to the target in Xcode."],
  [
    "plugin",
    "CocoaPods plugins do not work with packages. Find out what it does for the app, and replace that.",
  ],
]);

const CONFIGURATIONS =
  "A package is linked in every build configuration. Keep the pod, or give those configurations a target of their own.";

const SCRIPT =
  "The folder goes with the pod. When you move it, point the script at the package's checkout under SourcePackages, or at a tool that you install.";

export function leftoversOf(podfile: Podfile): Leftover[] {
  const directives = podfile.directives.flatMap(({ name, at, args, reach }) => {
    const advice = ADVICE.get(name);
    const detail = textOf(args[0]) ?? textOf(entryNamed(args[0], "name")?.value);
    return advice && reach !== "skipped" ? { at, name: detail ? `${name} '${detail}'` : name, advice } : [];
  });
  const options = podfile.pods
    .filter((pod) => pod.reach === "taken" && hasConfigurations(pod))
    .map(({ name, nameAt }) => ({ at: nameAt, name: `:configurations of ${name}`, advice: CONFIGURATIONS }));
  const distinct = new Map(
    [...directives, ...options].map((each) => [`${each.at.start} ${each.name}`, each]),
  );
  return [...distinct.values()].sort((a, b) => a.at.start - b.at.start);
}

export function hasConfigurations({ options }: Pod): boolean {
  return options.some(({ name }) => name === "configurations" || name === "configuration");
}

/** The run scripts of the app that call into `Pods`, other than those that CocoaPods manages. */
export function scriptsUsingPods(project: Project, podfile: Podfile): Leftover[] {
  const paths = new Set(userTargetsOf(project, podfile).map(({ xcode }) => xcode.path));
  return [...paths]
    .flatMap((path) => runScriptsAt(project, path))
    .flatMap(({ name, script, location }) => {
      const pod = /(?:PODS_ROOT[)}"]*|\bPods)\/([\w.+-]+)\//.exec(script)?.[1];
      return pod && !name.startsWith("[CP")
        ? { at: location, name: `${name}, which uses Pods/${pod}`, advice: SCRIPT }
        : [];
    });
}
