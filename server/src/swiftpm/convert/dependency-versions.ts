// The requirement that the manifest puts on a package.

import { join } from "pathe";
import { jsonAt } from "../../frameworks/packages.js";
import { type Lockfile, lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { nearestPodfile } from "../../published/sources.js";
import type { KnownPackage } from "../packages.js";
import {
  allowsFrom,
  isOlder,
  lowestAllowed,
  type PackageRequirement,
  semanticVersion,
  translateRequirements,
} from "../requirement.js";
import type { Library } from "./library.js";
import type { Subject } from "./notes.js";

/** SwiftPM has no range without an end. */
const NO_UPPER_BOUND = "1000.0.0";

/** This is one `dependency` line. */
export interface Need {
  readonly name: string;
  readonly requirements: readonly string[];
  readonly subject: Subject;
}

export function requirementOn(
  library: Library,
  found: KnownPackage,
  needs: readonly Need[],
): PackageRequirement {
  const { name = "", subject = [library.root] as const } = needs[0] ?? {};
  const { since = "0.0.0", versions } = found;
  const texts = needs
    .flatMap(({ requirements }) => (versions === "unrelated" ? [] : requirements))
    .map((text) => (versions === "without-suffix" ? text.replace(/-beta$/, "") : text));
  const first = semanticVersion(since) ?? "0.0.0";
  if (!allowsFrom(texts, first)) {
    library.notes.todo(
      subject,
      `${name} has a package only from ${first}, so the manifest asks for that. Check that the code works with it.`,
    );
    return { kind: "from", version: first };
  }

  const translated = translateRequirements(texts, first);
  if (translated) return translated;
  const inUse = versions === "unrelated" ? undefined : versionInUse(library, name);
  if (inUse && !isOlder(inUse, first)) return { kind: "from", version: inUse };
  const lowest = lowestAllowed([...texts, `>= ${first}`]) ?? first;
  library.notes.info(
    subject,
    `SwiftPM needs an upper bound for ${name}, so the manifest allows any version from ${lowest}. Narrow that to what you test with.`,
  );
  return { kind: "range", version: lowest, below: NO_UPPER_BOUND };
}

function versionInUse(library: Library, name: string): string | undefined {
  if (library.plugin === "capacitor" && name.startsWith("Capacitor")) {
    const json = jsonAt(library.project, join(library.packageRoot, "package.json"));
    const ranges = ["peerDependencies", "devDependencies"].map((key) =>
      asText(entryOf(entryOf(json, key), "@capacitor/core")),
    );
    const major = /\d+/.exec(ranges.join())?.[0];
    if (major) return `${major}.0.0`;
  }
  const lockfile = nearestLockfile(library);
  return lockfile && semanticVersion(lockedVersion(lockfile, name) ?? "");
}

export function nearestLockfile({ project, podspec }: Library): Lockfile | undefined {
  const podfile = nearestPodfile(project, podspec);
  return podfile && lockfileOf(project, podfile);
}
