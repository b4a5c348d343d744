import type { Project } from "../../base/query/project.js";
import { linesOf } from "../../base/text/line-index.js";
import type { Location } from "../../base/text/span.js";
import { asMarkdown, asPlainText, MARKDOWN, type Style } from "../../swiftpm/migrate/document.js";
import { type Plan, planMigration } from "../../swiftpm/migrate/index.js";
import { reportOn, totalsOf } from "../../swiftpm/migrate/report.js";
import { type Command, ExitStatus } from "../command.js";
import { lockedProject } from "../locked-project.js";
import { displayPath } from "../paths.js";
import { openSession, warnOfBrokenSettings } from "../session.js";
import { escapeControls, escapedJson, print } from "../terminal.js";

export const migrate: Command = {
  flags: { format: { value: ["text", "json", "markdown"], help: "How to report; text by default" } },

  async run(given) {
    const store = openSession(given);
    const { lockfile, podfile } = lockedProject(store.project, given.operands);
    warnOfBrokenSettings(store.project, [lockfile.path]);
    const plan = await store.settle((project) => planMigration(project, lockfile, podfile));
    const sections = (style: Style) => reportOn(store.project, plan, { ...style, base: process.cwd() });

    const format = given.value("format");
    if (format === "json")
      print(escapedJson({ file: displayPath((podfile ?? lockfile).path), ...asJson(store.project, plan) }));
    else if (format === "markdown")
      print(asMarkdown(sections(MARKDOWN)).split("\n").map(escapeControls).join("\n").trimEnd());
    else print(asPlainText(sections({ code: escapeControls, text: escapeControls })));
    return ExitStatus.fine;
  },
};

function asJson(project: Project, plan: Plan): object {
  const placeOf = ({ path, start }: Location) => ({
    file: displayPath(path),
    line: linesOf(project, path).lineAt(start) + 1,
  });
  const pods = plan.pods.map((pod) => ({
    name: pod.name,
    status: pod.status,
    url: (pod.products.length > 0 || pod.status !== "no-package" ? pod.url : undefined) ?? null,
    products: pod.products,
    blockedBy: pod.blockedBy,
    shared: pod.shared,
    version: pod.version ?? null,
    targets: pod.targets,
    role: pod.role,
    path: pod.path && displayPath(pod.path),
    requirement: pod.requirement,
    upgradeTo: pod.upgradeTo,
    imports: pod.imports ?? [],
    lead: pod.lead,
    notes: pod.notes,
  }));
  return {
    pods,
    steps: plan.steps.map((step) => step.pods.map(({ name }) => name)),
    noEquivalent: plan.leftovers.map(({ at, name, advice }) => ({ ...placeOf(at), name, advice })),
    framework: plan.framework?.name ?? null,
    caveats: plan.caveats,
    ...totalsOf(plan),
  };
}
