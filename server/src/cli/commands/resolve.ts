import type { Project } from "../../base/query/project.js";
import { counted } from "../../base/text/words.js";
import { explain } from "../../install/conflict-messages.js";
import { predictionAt } from "../../install/prediction.js";
import { describeRepoUpdate, repoUpdateAt } from "../../install/repo-update.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { rootName } from "../../manifests/pod-name.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { collectFiles, displayPath } from "../paths.js";
import { eachFile, openSession, warnOfBrokenSettings } from "../session.js";
import { table } from "../table.js";
import { escapeControls, escapedJson, print, warn } from "../terminal.js";

interface Result {
  readonly status: "resolved" | "conflict" | "unknown";
  readonly pods: Readonly<Record<string, string>>;
  readonly message: string;
  /** The locked versions are keyed by root name. They are absent without a lockfile. */
  readonly locked?: ReadonlyMap<string, string>;
}

export const resolve: Command = {
  flags: { format: { value: ["text", "json"], help: "How to report; text by default" } },

  async run(given) {
    const store = openSession(given);
    const files = collectFiles(store.project, given.operands, ["podfile"]);
    if (files.length === 0) throw new UsageError("found no Podfile.");
    warnOfBrokenSettings(store.project, files);
    let hasConflict = false;
    for (const path of eachFile(store, files)) {
      const result = await store.settle((project) => resultOf(project, path));
      const { status, pods, message } = result;
      hasConflict ||= status === "conflict";
      const file = displayPath(path);
      print(
        given.value("format") === "json"
          ? escapedJson({ file, status, pods, message })
          : asText(file, result),
      );
      const repoUpdate = repoUpdateAt(store.project, path);
      if (repoUpdate && status === "resolved") warn(describeRepoUpdate(repoUpdate));
    }
    return hasConflict ? ExitStatus.foundErrors : ExitStatus.fine;
  },
};

function resultOf(project: Project, path: string): Result {
  const prediction = predictionAt(project, path);
  if (!prediction) return { status: "unknown", pods: {}, message: "the file cannot be read" };
  const { resolution, incompleteReason, request } = prediction;
  if (resolution.status === "conflict")
    return { status: "conflict", pods: {}, message: explain(prediction, resolution.conflict) };
  if (resolution.status === "unknown") return { status: "unknown", pods: {}, message: resolution.reason };
  if (incompleteReason)
    return {
      status: "unknown",
      pods: {},
      message: `the pods that podls knows of resolve, but ${incompleteReason}`,
    };
  const lockfile = lockfileOf(project, request.podfile);
  const locked = lockfile && new Map([...lockfile.pods.values()].map((pod) => [pod.rootName, pod.version]));
  return {
    status: "resolved",
    pods: Object.fromEntries(resolution.specs.map(({ name, version }) => [name, version])),
    message: "",
    locked,
  };
}

function asText(file: string, { status, pods, message, locked }: Result): string {
  if (status !== "resolved") return escapeControls(`${file}: ${status}: ${message}`);
  const chosen = new Map(Object.entries(pods).map(([name, version]) => [rootName(name), version]));
  const rows = [...new Set([...chosen.keys(), ...(locked?.keys() ?? [])])]
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((name) => {
      const [before, now] = [locked?.get(name), chosen.get(name)];
      const change =
        !locked || before === now ? "" : !now ? `removed, was ${before}` : before ? `was ${before}` : "new";
      return [name, now ?? "-", change];
    });
  const changes = rows.filter(([, , change]) => change !== "").length;
  const summary = locked
    ? `, ${changes === 0 ? "as in" : `${counted(changes, "change")} to`} Podfile.lock`
    : "";
  return [
    `${escapeControls(file)}: ${counted(chosen.size, "pod")}${summary}`,
    ...table(rows).map((row) => `  ${row}`),
  ].join("\n");
}
