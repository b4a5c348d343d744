// The pods that framework scripts add, recovered from what is on disk.

import { resolve } from "../base/paths.js";
import { isFile, type Project } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import type { Lockfile } from "../manifests/lockfile/index.js";
import type { HelperCall } from "../manifests/manifest.js";
import { podspecUnder } from "../manifests/podfile/local-podspecs.js";
import { flutterPods } from "./flutter.js";
import { autolinkedPods, expoPods, hasLockedReactNative } from "./react-native.js";
import type { Recovered, ScriptPod } from "./script-pod.js";

export type { Recovered, ScriptPod } from "./script-pod.js";

const FRAMEWORK_POD =
  /^(React|RCT|FBLazyVector|FBReactNativeSpec|Yoga|hermes|boost|glog|fmt|fast_float|DoubleConversion|Flipper|SocketRocket|OpenSSL-Universal|libevent|CocoaAsyncSocket|Flutter(MacOS)?$|ExpoModules|Capacitor(Cordova)?$)(?![a-z])/;
const REACT_NATIVE_SOURCE = /(^|\/)(react-native(-macos|-tvos)?(\/|$)|build\/generated\/)/;

/** One of the pods that come with a framework itself, rather than with a library for it. */
export function isFrameworkPod(name: string): boolean {
  return FRAMEWORK_POD.test(name);
}

/** `directory` is the Podfile's. */
export function podsAddedBy(
  unconfined: Project,
  directory: string,
  { name }: HelperCall,
  lockfile: Lockfile | undefined,
): Recovered {
  const project = confinedTo(unconfined, directory);
  if (name === "use_native_modules!") return autolinkedPods(project, directory, lockfile);
  if (name === "use_expo_modules!") return expoPods(project, directory);
  if (name.startsWith("flutter_install_all_"))
    return flutterPods(project, directory, name.includes("macos") ? "macos" : "ios");
  if (name !== "use_react_native!" || !lockfile || !hasLockedReactNative(project, directory, lockfile)) {
    return {
      pods: [],
      incompleteReason: `the pods that ${name} adds are known only from a lockfile that is up to date`,
    };
  }
  // Its podspecs call into its scripts throughout, so what the last install made of them is the better source.
  const pods = lockfile.dependencies.flatMap((entry): ScriptPod[] => {
    const source = lockfile.externalSources.get(entry.rootName)?.value;
    const path = (source?.get("path") ?? source?.get("podspec"))?.text;
    if (path !== undefined) return REACT_NATIVE_SOURCE.test(path) ? [{ name: entry.name }] : [];
    return isFrameworkPod(entry.name) && !source
      ? [{ name: entry.name, requirements: entry.requirements }]
      : [];
  });
  return { pods };
}

/** The local pods of the last install that nothing else accounts for, such as those of a script that podls cannot follow. */
export function otherLockedPods(
  project: Project,
  directory: string,
  lockfile: Lockfile,
  known: ReadonlySet<string>,
): ScriptPod[] {
  const confined = confinedTo(project, directory);
  return lockfile.dependencies.flatMap(({ name, rootName }): ScriptPod[] => {
    const path = lockfile.externalSources.get(rootName)?.value.get("path")?.text;
    if (path === undefined || known.has(rootName) || REACT_NATIVE_SOURCE.test(path)) return [];
    const podspec = podspecUnder(confined, resolve(directory, path), name, "path").path;
    return isFile(confined, podspec) ? [{ name, podspec }] : [];
  });
}
