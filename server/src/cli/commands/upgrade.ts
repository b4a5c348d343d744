import type { Project } from "../../base/query/project.js";
import { closestWord, counted } from "../../base/text/words.js";
import { planUpgrade, type UpgradedPod } from "../../features/pods/upgrade-plan.js";
import { rootName } from "../../manifests/pod-name.js";
import { podfileAt } from "../../manifests/podfile/index.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { DRY_RUN, openPodfile, podfileNamedBy, saveEdits } from "../edited-podfile.js";
import { displayPath } from "../paths.js";
import { table } from "../table.js";
import { escapeControls, print, warn } from "../terminal.js";

export const upgrade: Command = {
  flags: { "keep-major": { help: "Stay within each pod's major version" }, ...DRY_RUN },

  async run(given) {
    const last = given.operands.at(-1);
    const operand = last !== undefined && (podfileNamedBy(last) || /^[./]/.test(last)) ? last : undefined;
    const pods = given.operands.slice(0, operand === undefined ? undefined : -1).map(rootName);
    const podfile = openPodfile(given, operand);
    const { store, path } = podfile;
    if (podfileAt(store.project, path)?.evaluation.file.problems.length)
      throw new UsageError(`${displayPath(path)} has a syntax error. Run podls check to see it.`);
    const gaps = await store.settle((project) => checkIndexes(project, path, pods));

    const request = { pods, keepsMajor: given.has("keep-major") };
    const plan = await store.settle((project) => planUpgrade(project, path, request));
    if (!plan || plan.unknownReason)
      throw new UsageError(`no upgrade can be verified, so nothing was changed: ${plan?.unknownReason}.`);

    if (plan.upgraded.length > 0) print(asTable(plan.upgraded));
    for (const { name, newest, reason } of plan.heldBack)
      print(escapeControls(`${name} stays below ${newest}. ${reason}`));
    if (plan.edits.length > 0) await saveEdits(given, podfile, plan.edits);
    else if (gaps.length === 0)
      print(plan.heldBack.length > 0 ? "Nothing can be upgraded." : "Nothing to upgrade.");
    if (gaps.length === 0) return ExitStatus.fine;
    warn(`${counted(gaps.length, "pod")} could not be looked up: ${gaps[0]}.`);
    return ExitStatus.couldNotRun;
  },
};

/** Checks the pods' indexes with their servers. Returns a reason for each pod whose versions stay unknown. */
function checkIndexes(project: Project, path: string, pods: readonly string[]): string[] {
  const uses = specRepoDependenciesAt(project, path).filter(({ statement }) => statement.reach === "taken");
  const entries = new Map(uses.map(({ root, entry }) => [root, entry]));
  const stranger = pods.find((pod) => !entries.has(pod));
  if (stranger !== undefined) {
    const meant = closestWord(stranger, entries.keys());
    const advice = meant ? `Did you mean ${meant}?` : "A pod that only others need moves with pod update.";
    throw new UsageError(`no line of ${displayPath(path)} takes ${stranger} from a spec repo. ${advice}`);
  }
  return [...entries].flatMap(([name, entry]) => {
    const listing = pods.length === 0 || pods.includes(name) ? entry.confirmed() : undefined;
    if (listing?.kind === "absent") return `no spec repo in use has ${name}`;
    return listing?.kind === "unknown" ? listing.reason : [];
  });
}

function asTable(pods: readonly UpgradedPod[]): string {
  const rows = pods.map(({ name, from, to }) => [
    name,
    `${from.version ?? "?"} → ${to.version ?? "?"}`,
    `${from.requirement ? `'${from.requirement}'` : "any"} → '${to.requirement}'`,
  ]);
  return table([["Pod", "Version", "Requirement"], ...rows]).join("\n");
}
