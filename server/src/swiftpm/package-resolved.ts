import { basename, join } from "pathe";
import { resolve } from "../base/paths.js";
import { isFile, type Project } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import { jsonAt } from "../frameworks/packages.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { asList, asText, entryOf } from "../manifests/specification/json.js";
import { textOf } from "../manifests/statement.js";
import type { XcodeProject } from "../manifests/xcode/index.js";

/** The addresses of all packages that Xcode has resolved for an app. Undefined if there is no Package.resolved. */
export function pinnedPackages(
  project: Project,
  podfile: Podfile,
  xcode: XcodeProject,
): string[] | undefined {
  const confined = confinedTo(project, podfile.directory);
  const named = textOf(
    podfile.directives.findLast(({ name, reach }) => name === "workspace" && reach === "taken")?.args[0],
  );
  const workspace = (named ?? basename(xcode.path, ".xcodeproj")).replace(
    /(\.xcworkspace)?$/,
    ".xcworkspace",
  );
  // An app with pods is opened by its workspace, so the project's own file may be out of date.
  const path = [resolve(podfile.directory, workspace), join(xcode.path, "project.xcworkspace")]
    .map((folder) => join(folder, "xcshareddata/swiftpm/Package.resolved"))
    .find((each) => isFile(confined, each));
  if (path === undefined) return undefined;

  const json = jsonAt(confined, path);
  // Format 1 has the first of each pair of keys, and formats 2 and 3 the second.
  const pins = entryOf(entryOf(json, "object"), "pins") ?? entryOf(json, "pins");
  if (!Array.isArray(pins)) return undefined;
  return asList(pins).flatMap(
    (pin) =>
      asText(entryOf(pin, "repositoryURL") ?? entryOf(pin, "location")) ||
      (asText(entryOf(pin, "identity"))?.split(".").at(-1) ?? []),
  );
}
