import { linesOf } from "../../base/text/line-index.js";
import { closestWord, didYouMean } from "../../base/text/words.js";
import { declaringLineOf } from "../../features/lockfile/declaring-line.js";
import { chainsTo, type LockedPod, lockedVersion, podsNamed } from "../../manifests/lockfile/index.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { lockedProject } from "../locked-project.js";
import { displayPath } from "../paths.js";
import { openSession } from "../session.js";
import { escapeControls, escapedJson, print } from "../terminal.js";

export const why: Command = {
  flags: { format: { value: ["text", "json"], help: "How to report; text by default" } },

  run(given) {
    const [name, ...operands] = given.operands;
    if (name === undefined) throw new UsageError("name a pod, as in podls why Alamofire.");
    const { project } = openSession(given);
    const { podfile, lockfile } = lockedProject(project, operands);
    if (podsNamed(lockfile, name).length === 0) {
      const meant = closestWord(
        name,
        [...lockfile.pods.values()].flatMap((pod) => [pod.name, pod.rootName]),
      );
      throw new UsageError(`${displayPath(lockfile.path)} has no pod ${name}.${didYouMean(meant)}`);
    }
    const version = lockedVersion(lockfile, name);
    const chains = chainsTo(lockfile, name).map((chain) => {
      const at = podfile && declaringLineOf(project, podfile, lockfile, chain[0]?.name ?? "");
      return {
        file: at && displayPath(at.path),
        line: at && linesOf(project, at.path).lineAt(at.start) + 1,
        pods: chain,
      };
    });

    if (given.value("format") === "json") {
      print(
        escapedJson({
          name,
          version,
          chains: chains.map((chain) => ({ ...chain, pods: chain.pods.map((pod) => pod.name) })),
        }),
      );
    } else {
      const lines = chains.map(
        ({ file, line, pods }) =>
          `  ${file ? `${file}:${line}` : "Podfile"} → ${pods.map((pod, index) => stepOf(pod, pods[index - 1])).join(" → ")}`,
      );
      print(
        [
          `${name} ${version ?? ""}`,
          ...(lines.length > 0 ? lines : ["  Nothing that is installed needs it."]),
        ]
          .map(escapeControls)
          .join("\n"),
      );
    }
    return Promise.resolve(ExitStatus.fine);
  },
};

/** Describes a pod with the requirement that its dependent has on it. */
function stepOf(pod: LockedPod, dependent: LockedPod | undefined): string {
  const requirements =
    dependent?.rootName === pod.rootName
      ? undefined
      : dependent?.dependencies.find(({ name }) => name === pod.name)?.requirements;
  return requirements?.length ? `${pod.name} (${requirements.join(", ")})` : pod.name;
}
