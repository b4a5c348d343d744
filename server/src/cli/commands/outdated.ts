import { counted } from "../../base/text/words.js";
import { checkIndexes, type OutdatedPod, outdatedPods } from "../../features/overview/outdated.js";
import { describeAge } from "../../install/conflict-messages.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { lockedProject } from "../locked-project.js";
import { displayPath } from "../paths.js";
import { openSession, warnOfBrokenSettings } from "../session.js";
import { table } from "../table.js";
import { escapedJson, print, warn } from "../terminal.js";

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

    if (given.value("format") === "json") {
      print(escapedJson({ file: displayPath(lockfile.path), pods: pods.map(asJson), unknown }));
    } else {
      if (pods.length > 0) print(asTable(pods));
      else if (unknown.length === 0) print("All pods are up to date.");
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
function asJson({ name, locked, allowed, resolvable, latest, size, isDirect }: OutdatedPod): object {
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

function asTable(pods: readonly OutdatedPod[]): string {
  const rows = pods.map(({ name, locked, allowed = "?", latest, size = "", isDirect }) => [
    name,
    locked,
    allowed,
    latest,
    isDirect ? size : `${size}, transitive`,
  ]);
  return table([["Pod", "Locked", "Allowed", "Latest", "Update"], ...rows]).join("\n");
}
