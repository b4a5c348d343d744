// A plan in words: for a terminal, or in Markdown as a checklist.

import { relative } from "pathe";
import { groupedBy } from "../../base/groups.js";
import type { Project } from "../../base/query/project.js";
import { linesOf } from "../../base/text/line-index.js";
import type { Location } from "../../base/text/span.js";
import { counted, listOf, someOf } from "../../base/text/words.js";
import { rootName } from "../../manifests/pod-name.js";
import { TABLE_DATE } from "../table.js";
import type { Entry, Section, Style } from "./document.js";
import type { Plan, PlannedPod } from "./plan.js";
import { frameworkAdvice, stepEntry } from "./report-steps.js";

export interface ReportOptions extends Style {
  /** The folder that paths are shown from. */
  readonly base: string;
}

/** The pods of the framework itself do not count, since nobody moves them one by one. */
export function totalsOf({ pods }: Plan): { ready: number; total: number } {
  const own = pods.filter(({ role }) => role !== "framework");
  return { ready: own.filter(({ status }) => status === "ready").length, total: own.length };
}

export function reportOn(project: Project, plan: Plan, style: ReportOptions): Section[] {
  const inSteps = new Set(plan.steps.flatMap(({ pods }) => pods));
  const staying = plan.pods.filter((pod) => !inSteps.has(pod) && pod.role !== "framework");
  const steps = plan.steps.map((step) => stepEntry(plan, step, style));
  if (staying.length === 0 && steps.length > 0 && !plan.framework) {
    const details = [
      `Run ${style.code("pod deintegrate")}, delete the Podfile and its lockfile, and open the project in place of the workspace.`,
    ];
    steps.push({ title: "Remove CocoaPods", details });
  }
  const placeOf = ({ path, start }: Location) =>
    style.text(`${relative(style.base, path)}:${linesOf(project, path).lineAt(start) + 1}`);
  const leftovers = [...groupedBy(plan.leftovers, ({ advice }) => advice)].map(([advice, group]) => ({
    title: listOf(group.map(({ name, at }) => `${style.code(name)} (${placeOf(at)})`)),
    details: [advice],
  }));
  const isUnconverted = ({ role, status }: PlannedPod) => role === "library" && status === "local";
  return [
    {
      heading: "Steps",
      text: steps.length > 0 ? [`After each step, run ${style.code("pod install")} and build.`] : [],
      entries: steps,
      isOrdered: true,
    },
    ...frameworkSection(plan, staying.filter(isUnconverted), style),
    {
      heading: "Pods that stay for now",
      text: [],
      entries: stayingEntries(
        staying.filter((pod) => !isUnconverted(pod)),
        style,
      ),
    },
    { heading: "What has no equivalent", text: [], entries: leftovers },
    { heading: "Total", text: summaryOf(plan, style), entries: [] },
  ].filter(({ text, entries }) => text.length + entries.length > 0);
}

function frameworkSection(
  { framework, steps }: Plan,
  libraries: readonly PlannedPod[],
  style: ReportOptions,
): Section[] {
  if (!framework) return [];
  const hasStep = steps.some(({ pods }) => pods.some(({ role }) => role === "library"));
  const text = hasStep ? [] : frameworkAdvice(framework, style);
  const named = (pods: readonly PlannedPod[]) =>
    pods.map(({ name, version = "" }) => style.code(`${name} ${version}`.trim()));
  const [lacking, absent] = [libraries.filter(({ path }) => path), libraries.filter(({ path }) => !path)];
  const entries: Entry[] = [];
  if (lacking.length > 0) {
    // React Native's own scaffolding knows how a library must depend on it.
    const remedy = /Flutter|Capacitor/.test(framework.name)
      ? `Look for an update, ask the authors, or run ${style.code("podls convert")} on the podspec`
      : "Look for an update, or check what is scaffolded";
    const title = `${counted(lacking.length, "library has", "libraries have")} no Package.swift. ${remedy}`;
    entries.push({ title, details: named(lacking), areTasks: true });
  }
  if (absent.length > 0) {
    const install = framework.name === "Flutter" ? "flutter pub get" : "npm install";
    const title = `${counted(absent.length, "library is", "libraries are")} not on disk. Run ${style.code(install)}, so that podls can look for manifests`;
    entries.push({ title, details: [named(absent).join(", ")] });
  }
  return [{ heading: framework.name, text, entries }];
}

/** Pods that stay for the same reason share an entry. */
function stayingEntries(pods: readonly PlannedPod[], style: ReportOptions): Entry[] {
  const order = ["no-package", "local", "unknown", "blocked"];
  const sorted = pods.toSorted((a, b) => order.indexOf(a.status) - order.indexOf(b.status));
  return [...groupedBy(sorted, (pod) => [pod.status, ...whyStaying(pod, style)].join("\n"))].map(
    ([key, group]) => {
      const [status, ...details] = key.split("\n");
      return { title: `${listOf(group.map(({ name }) => style.code(name)))}: ${status}`, details };
    },
  );
}

function whyStaying(pod: PlannedPod, style: ReportOptions): string[] {
  const { code } = style;
  const notes = pod.notes.map(style.text);
  switch (pod.status) {
    case "no-package":
      return pod.url
        ? [`There is no product for it: it comes with the other products of ${code(pod.url)}.`]
        : ["The authors offer no package. Replace the library, convert a fork, or keep the pod."];
    case "local":
      return [
        pod.path
          ? `Make a package of it: ${code(`podls convert --write ${relative(style.base, pod.path)}`)}`
          : "The podspec is not on disk. Where it is, run podls convert on it.",
      ];
    case "unknown":
      return [
        ...notes,
        pod.lead
          ? `A lead, not confirmed: ${code(pod.lead)}`
          : `podls knows no package. If the library has one, name it in the ${code("packages")} setting.`,
      ];
    default:
      return [
        `${tieOf(pod, style)} ${someOf(pod.blockedBy.map(code))}, which must stay. Moving now would link that code twice.`,
        ...(pod.url
          ? [
              `The package is ${code(pod.url)}${pod.upgradeTo ? `, from version ${style.text(pod.upgradeTo)}` : ""}.`,
            ]
          : []),
      ];
  }
}

function tieOf({ name, shared }: PlannedPod, { code }: Style): string {
  return shared.includes(rootName(name))
    ? "It is also brought in by"
    : `It shares ${someOf(shared.map(code))} with`;
}

function summaryOf(plan: Plan, { text }: Style): string[] {
  const { ready, total } = totalsOf(plan);
  const upgrades = plan.pods.filter(({ status }) => status === "upgrade-first").length;
  const ofFramework = plan.pods.length - total;
  return [
    `${ready} of ${total} can move today${upgrades > 0 ? `, and ${upgrades} more after an upgrade` : ""}.`,
    ...(ofFramework > 0 ? [`That leaves out ${counted(ofFramework, "pod")} of the framework itself.`] : []),
    ...plan.lastReleases.map(({ vendor, version }) =>
      text(`${vendor} publishes no pods after ${version}, which the app has reached.`),
    ),
    ...plan.caveats.map(text),
    `The packages are those known in ${TABLE_DATE}.`,
  ];
}
