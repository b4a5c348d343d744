import { linesOf } from "../../base/text/line-index.js";
import { planAddition, type PlannedAddition } from "../../features/pods/add.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { DRY_RUN, type EditedPodfile, openPodfile, podfileNamedBy, saveEdits } from "../edited-podfile.js";
import { displayPath } from "../paths.js";
import { escapeControls, print, warn } from "../terminal.js";

/** An operand that starts like this is meant as a requirement, even if it is not a valid one. */
const REQUIREMENT = /^\s*([~<>=!^*]|v?\d)/;

export const add: Command = {
  flags: {
    target: { value: "NAME", help: "The target that gets the pod; needed if the Podfile has several apps" },
    force: { help: "Add the pod even if it does not resolve, or podls cannot tell" },
    ...DRY_RUN,
  },

  async run(given) {
    const [name, ...rest] = given.operands;
    if (name === undefined) throw new UsageError("name a pod, as in podls add Alamofire.");
    const isRequirement = (word: string) => REQUIREMENT.test(word) && !podfileNamedBy(word);
    const [operand, extra] = rest.filter((word) => !isRequirement(word));
    if (extra !== undefined) throw new UsageError(`give one pod and one project, not also ${extra}.`);
    const requirements = rest.filter(isRequirement).flatMap((word) => word.trim().split(/\s*,\s*/));

    const podfile = openPodfile(given, operand);
    const request = {
      name,
      requirements: requirements.length > 0 ? requirements : undefined,
      target: given.value("target"),
    };
    const plan = await podfile.store.settle((project) => planAddition(project, podfile.path, request));
    if (!plan || plan.status === "refused")
      throw new UsageError(`cannot add ${name}. ${plan?.message ?? "It could not be looked up."}`);
    if (plan.status !== "resolved" && !given.has("force")) {
      warn(`did not add ${name}. ${plan.message} Use --force to add it anyway.`);
      return plan.status === "conflict" ? ExitStatus.foundErrors : ExitStatus.couldNotRun;
    }

    print(describeAddition(podfile, name, plan));
    if (plan.message) warn(plan.message);
    await saveEdits(given, podfile, plan.edits);
    return plan.status === "conflict" ? ExitStatus.foundErrors : ExitStatus.fine;
  },
};

function describeAddition({ store, path }: EditedPodfile, name: string, plan: PlannedAddition): string {
  const { edits, target, version } = plan;
  const { start = 0, text = "" } = edits[0] ?? {};
  const line = linesOf(store.project, path).lineAt(start) + (/^\r?\n/.test(text) ? 2 : 1);
  const lines = [
    `${displayPath(path)}:${line}: ${text.trim()}${target ? `, in the target ${target}` : ""}`,
    ...(version ? [`pod install will choose ${name} ${version}.`] : []),
  ];
  return lines.map(escapeControls).join("\n");
}
