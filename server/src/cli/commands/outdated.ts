import { counted } from "../../base/text/words.js";
import { updatesOf } from "../../features/overview/updates.js";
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
    const { updates, unknown } = await store.settle((project) => updatesOf(project, podfile, lockfile));

    if (given.value("format") === "json") {
      const pods = updates.map(({ name, locked, allowed, latest, size, isDirect }) => ({
        name,
        locked,
        allowed,
        latest,
        update: size ?? null,
        direct: isDirect,
      }));
      print(escapedJson({ file: displayPath(lockfile.path), pods, unknown }));
      return ExitStatus.fine;
    }
    const rows = updates.map(({ name, locked, allowed, latest, size, isDirect }) => [
      name,
      locked,
      allowed,
      latest,
      `${size ?? ""}${isDirect ? "" : ", transitive"}`,
    ]);
    if (rows.length > 0) print(table([["Pod", "Locked", "Allowed", "Latest", "Update"], ...rows]).join("\n"));
    else if (unknown.length === 0) print("All pods are up to date.");
    if (unknown[0]) warn(`${counted(unknown.length, "pod")} could not be looked up: ${unknown[0].reason}.`);
    return ExitStatus.fine;
  },
};
