import { counted } from "../../base/text/words.js";
import { checkIndexes, type OutdatedPod, outdatedPods } from "../../features/overview/outdated.js";
import { lastReleasesIn, type PackageSummary, packageSummaryOf } from "../../features/swiftpm/summary.js";
import { describeAge } from "../../install/conflict-messages.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { lockedProject } from "../locked-project.js";
import { displayPath } from "../paths.js";
import { openSession, warnOfBrokenSettings } from "../session.js";
import { table } from "../table.js";
import { escapeControls, escapedJson, print, warn } from "../terminal.js";

export const outdated: Command = {
  flags: { format: { value: ["text", "json"], help: "How to report; text by default" } },

  async run(given) {
    const store = openSession(given);
    const { podfile, lockfile } = lockedProject(store.project, given.operands);
    if (!podfile)
      throw new UsageError(
        `there is no Podfile beside ${displayPath(lockfile.path)} to tell which spec repos it uses.`,
      );
    warnOfBrokenSettings(store.project, [podfile.path]);
    const { unknown, unconfirmedAge } = await store.settle((project) => checkIndexes(project, podfile));
    const pods = await store.settle((project) => outdatedPods(project, podfile, lockfile));
    const packageOf = (name: string) => packageSummaryOf(store.project, lockfile, name);
    const ended = lastReleasesIn(store.project, lockfile);

    if (given.value("format") === "json") {
      const withPackage = <T extends { name: string }>(pod: T) => ({
        ...pod,
        package: packageOf(pod.name) ?? null,
      });
      const lists = {
        pods: pods.map(asJson).map(withPackage),
        unknown,
        lastReleases: ended.map(withPackage),
      };
      print(escapedJson({ file: displayPath(lockfile.path), ...lists }));
    } else {
      if (pods.length > 0) print(asTable(pods, packageOf));
      else if (unknown.length === 0)
        print(ended.length > 0 ? "No pod has a newer version." : "All pods are up to date.");
      for (const { name, vendor, lastPodVersion } of ended) {
        const message = `${vendor} publishes no pods after ${lastPodVersion}. Newer versions are in the Swift package ${packageOf(name)?.url}; see podls migrate.`;
        print(escapeControls(message));
      }
      if (unknown[0]) warn(`${counted(unknown.length, "pod")} could not be looked up: ${unknown[0].reason}.`);
    }
    const unverified = pods.filter(({ allowed }) => allowed === undefined);
    if (unverified[0])
      warn(
        `cannot tell what pod update would do with ${counted(unverified.length, "pod")}: ${unverified[0].unknownReason?.replace(/\.$/, "")}.`,
      );
    const age = describeAge(unconfirmedAge);
    if (age) warn(`there may be newer versions.${age}`);
    return ExitStatus.fine;
  },
};

/** `allowed` is always a version: the locked one where no update could be verified. */
function asJson({ name, locked, allowed, resolvable, latest, size, isDirect }: OutdatedPod) {
  return {
    name,
    locked,
    allowed: allowed ?? locked,
    latest,
    update: size ?? null,
    direct: isDirect,
    resolvable: resolvable ?? locked,
    verified: allowed !== undefined,
  };
}

/** The last column is there only if a pod has a package. */
function asTable(
  pods: readonly OutdatedPod[],
  packageOf: (name: string) => PackageSummary | undefined,
): string {
  const rows = pods.map(({ name, locked, allowed = "?", latest, size = "", isDirect }) => [
    name,
    locked,
    allowed,
    latest,
    isDirect ? size : `${size}, transitive`,
    describePackage(packageOf(name)),
  ]);
  const lastHeading = rows.some((row) => row.at(-1)) ? "Swift package" : "";
  return table([["Pod", "Locked", "Allowed", "Latest", "Update", lastHeading], ...rows]).join("\n");
}

function describePackage(found: PackageSummary | undefined): string {
  if (!found) return "";
  const repository = found.url.replace(/^https:\/\/(github\.com\/)?|\.git$/g, "");
  const products = found.products.length > 0 ? ` (${found.products.join(", ")})` : "";
  return `${repository}${products}${found.lastPodVersion ? `; pods end at ${found.lastPodVersion}` : ""}`;
}
