// Whether React Native has prebuilt binaries. Every release has, but a fork or a company's mirror may not.

import { join } from "pathe";
import { isLockedText } from "../../manifests/lockfile/checksum.js";
import { lockedVersion, lockfileAt } from "../../manifests/lockfile/index.js";
import type { EvalContext } from "../../ruby/evaluator/context.js";

const ARCHIVE = /\/react-native-artifacts-([^/]+)-reactnative-(core|dependencies)-/;

/** True unless the last install had all the same inputs, and still built this archive's part from source. */
export function isPublished(url: string, { project, process }: EvalContext): boolean {
  const [, version, part] = ARCHIVE.exec(url) ?? [];
  const lockfile = version && lockfileAt(project, join(process.directory, "Podfile.lock"));
  if (!lockfile || lockedVersion(lockfile, "React-Core") !== version) return true;
  if (lockedVersion(lockfile, part === "core" ? "React-Core-prebuilt" : "ReactNativeDependencies"))
    return true;

  // The lockfile has no record of a variable or of Expo's properties, which may have turned the binaries on since.
  const podfile = join(process.directory, "Podfile");
  return (
    !isLockedText(project, podfile, lockfile) ||
    Object.keys(project.settings(podfile).env).length > 0 ||
    project.status(join(process.directory, "Podfile.properties.json")) !== undefined
  );
}
