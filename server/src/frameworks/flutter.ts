import { join } from "pathe";
import { resolve } from "../base/paths.js";
import { isFile, type Project } from "../base/query/project.js";
import { asList, asText, entryOf } from "../manifests/specification/json.js";
import { jsonAt, type Recovered, type ScriptPod } from "./script-pod.js";

/** The engine's pod, and one for each plugin that `flutter pub get` has listed. */
export function flutterPods(project: Project, directory: string, platform: "ios" | "macos"): Recovered {
  const engine = { name: platform === "ios" ? "Flutter" : "FlutterMacOS" };
  const json = jsonAt(project, join(directory, "../.flutter-plugins-dependencies"));
  if (json === undefined)
    return { pods: [engine], incompleteReason: "Flutter's plugins are known only after flutter pub get" };

  const usesPackages = entryOf(entryOf(json, "swift_package_manager_enabled"), platform) === true;
  const plugins = asList(entryOf(entryOf(json, "plugins"), platform)).flatMap((plugin): ScriptPod[] => {
    const [name, path] = [asText(entryOf(plugin, "name")), asText(entryOf(plugin, "path"))];
    if (!name || !path || entryOf(plugin, "native_build") === false) return [];
    const folder = resolve(
      directory,
      "..",
      path,
      entryOf(plugin, "shared_darwin_source") === true ? "darwin" : platform,
    );
    const podspec = join(folder, `${name}.podspec`);
    const exists = isFile(project, podspec);
    if (isFile(project, join(folder, name, "Package.swift")) && (usesPackages || !exists)) return [];
    return [{ name, podspec: exists ? podspec : undefined }];
  });
  return { pods: [engine, ...plugins] };
}
