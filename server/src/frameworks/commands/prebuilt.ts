// Whether React Native has prebuilt binaries. Every release has, but a fork or a company's mirror may not.

import { join } from "pathe";
import { isLockedText } from "../../manifests/lockfile/checksum.js";
import { type Lockfile, lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileIn, podfilePathIn } from "../../manifests/neighbors.js";
import type { EvalContext } from "../../ruby/evaluator/context.js";

/** Each kind of archive, with the pod whose version it has and the one that installs it. */
const ARCHIVES = [
  { part: "reactnative-core", versionOf: "React-Core", pod: "React-Core-prebuilt" },
  { part: "reactnative-dependencies", versionOf: "React-Core", pod: "ReactNativeDependencies" },
  { part: "hermes-ios", versionOf: "hermes-engine", pod: "hermes-engine/Pre-built" },
];

/** True unless the last install had all the same inputs, and still built this archive's part from source. */
export function isPublished(url: string, { project, process: { directory } }: EvalContext): boolean {
  const lockfile = lockfileIn(project, directory);
  const podfile = podfilePathIn(project, directory);
  if (!lockfile || !podfile || !wasBuiltFromSource(url, lockfile)) return true;

  // The lockfile has no record of a variable or of Expo's properties, which may have turned the binaries on since.
  return (
    !isLockedText(project, podfile, lockfile) ||
    Object.keys(project.settings(podfile).env).length > 0 ||
    project.status(join(directory, "Podfile.properties.json")) !== undefined
  );
}

function wasBuiltFromSource(url: string, lockfile: Lockfile): boolean {
  const archive = ARCHIVES.find(({ part }) => url.includes(part));
  const version = archive && lockedVersion(lockfile, archive.versionOf);
  if (!archive || !version) return false;
  const isSameVersion = url.includes(`/${version}/`) || url.includes(`${version}-SNAPSHOT`);
  return isSameVersion && !lockfile.pods.has(archive.pod);
}
