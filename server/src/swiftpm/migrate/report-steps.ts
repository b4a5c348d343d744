import { relative } from "pathe";
import { groupedBy } from "../../base/groups.js";
import { listOf, someOf } from "../../base/text/words.js";
import { describePackageRequirement, isOlder, type PackageRequirement } from "../requirement.js";
import type { Entry, Style } from "./document.js";
import type { Framework, Plan, PlannedPod, Step } from "./plan.js";
import type { ReportOptions } from "./report.js";

export function stepEntry({ framework }: Plan, { pods, shared }: Step, style: ReportOptions): Entry {
  const { code } = style;
  const names = (some: readonly PlannedPod[]) => some.map(({ name }) => code(name));
  const libraries = pods.filter(({ role }) => role === "library");
  const own = pods.filter(({ role }) => role !== "library");
  const details = [
    ...upgradesOf(own, style),
    ...(own.length > 0 ? [`Delete ${listOf(names(own))} from the Podfile.`] : []),
    ...[...groupedBy(own, ({ url, path }) => url ?? path).values()].flatMap((group) =>
      additionOf(group, style),
    ),
    ...own.flatMap(({ name, imports = [] }) =>
      imports.map((module) => `Where the code uses ${code(name)}, write ${code(`import ${module}`)}.`),
    ),
    ...[
      ...groupedBy(
        own.flatMap((pod) => pod.notes.map((note) => ({ pod, note }))),
        ({ note }) => note,
      ),
    ].map(
      ([note, group]) =>
        (own.length > 1 ? `${listOf(names(group.map(({ pod }) => pod)))}: ` : "") + style.text(note),
    ),
    ...own
      .filter(({ isLimited }) => isLimited)
      .map(({ name }) => `${code(name)} will be in every build configuration, so check that it may ship.`),
  ];
  if (framework && libraries.length > 0) {
    const title = `Let ${framework.name} move the libraries that have a Package.swift: ${listOf(names(libraries))}`;
    return { title, details: [...frameworkAdvice(framework, style), ...details], areTasks: true };
  }
  const reason = shared.length > 0 ? `they share ${someOf(shared.map(code))}` : "they are one package";
  const title = `Move ${someOf(names(pods))}${pods.length > 1 ? ` together, since ${reason}` : ""}`;
  return { title, details, areTasks: true };
}

export function frameworkAdvice({ name, version = "" }: Framework, { code, text }: Style): string[] {
  const upgrade = (to: string, title: string = name) =>
    isOlder(version, to) ? [`Upgrade ${title} from ${text(version)} to ${to} or later.`] : [];
  switch (name) {
    case "Flutter":
      return [
        `Run ${code("flutter config --enable-swift-package-manager")}, which is the default from Flutter 3.44, and then ${code("flutter run")}. Plugins without a manifest stay pods.`,
      ];
    case "Capacitor":
      return [
        `Once every plugin has a manifest, run ${code("npx cap spm-migration-assistant")}. It moves all of them at once.`,
      ];
    case "Expo":
    case "React Native":
      return [
        ...(name === "Expo"
          ? [
              "Check that your Expo SDK supports Swift packages, since its modules install through the Podfile.",
            ]
          : []),
        ...upgrade("0.87", "React Native"),
        `Run ${code("npx react-native spm")}. It moves all libraries at once, and scaffolds missing manifests where it can.`,
      ];
  }
}

function upgradesOf(pods: readonly PlannedPod[], { code, text }: Style): string[] {
  const outdated = pods.filter(({ upgradeTo }) => upgradeTo);
  return [
    ...groupedBy(outdated, ({ version, upgradeTo }) => `${version ? `from ${version} ` : ""}to ${upgradeTo}`),
  ].map(
    ([change, group]) =>
      `First upgrade ${listOf(group.map(({ name }) => code(name)))} ${text(change)} or later, since older versions have no package, and make sure that the app works.`,
  );
}

/** The pods are all of one package. */
function additionOf(pods: readonly PlannedPod[], style: ReportOptions): string[] {
  const { url, path = "" } = pods[0] ?? {};
  const requirement = strictest(pods.flatMap((pod) => pod.requirement ?? []));
  const rule = requirement ? `, with ${style.text(describePackageRequirement(requirement))}` : "";
  const addition = url
    ? `Add the package ${style.code(url)}${rule}.`
    : `Add the local package ${style.code(relative(style.base, path) || ".")}.`;

  if (pods.every(({ isPlugin }) => isPlugin)) return [addition];
  const targets = [...new Set(pods.flatMap((pod) => pod.targets))];
  const productsOf = (target: string | undefined) => {
    const linked = pods.filter(
      (pod) => target === undefined || pod.targets.length === 0 || pod.targets.includes(target),
    );
    return listOf([...new Set(linked.flatMap(({ products }) => products))].map(style.code)) || "its library";
  };
  if (targets.length === 0) return [addition, `Add ${productsOf(undefined)} to the targets that use it.`];
  const links = [...groupedBy(targets, productsOf)].map(
    ([products, group]) => `Add ${products} to ${listOf(group.map(style.code))}.`,
  );
  return [addition, ...links];
}

/** A project has one requirement for each package. */
function strictest(requirements: readonly PackageRequirement[]): PackageRequirement | undefined {
  const order = ["revision", "branch", "exact", "up-to-next-minor", "range", "from"];
  const lowest = (requirement: PackageRequirement) => ("version" in requirement ? requirement.version : "0");
  return requirements.toSorted((a, b) => {
    const [first, second] = [lowest(a), lowest(b)];
    if (parseInt(first) !== parseInt(second) && "version" in a && "version" in b)
      return parseInt(second) - parseInt(first);
    return order.indexOf(a.kind) - order.indexOf(b.kind) || (isOlder(first, second) ? 1 : -1);
  })[0];
}
