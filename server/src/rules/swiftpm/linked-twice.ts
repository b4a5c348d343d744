import { groupedBy } from "../../base/groups.js";
import type { Project } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import type { Fix } from "../../edits/fix.js";
import { removeStatement } from "../../edits/ruby.js";
import { type Reached, reachedPodsAt } from "../../install/reached-pods.js";
import type { UserTarget } from "../../install/xcode-targets.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { textOf } from "../../manifests/statement.js";
import { xcodePackagesAt } from "../../manifests/xcode/packages.js";
import { librariesLinkedBy, type LinkedLibrary } from "../../swiftpm/linked-libraries.js";
import { pinnedPackages } from "../../swiftpm/package-resolved.js";
import { type OwnPackages, packageFor } from "../../swiftpm/packages.js";
import { integrations } from "../project/inputs.js";
import { defineRule, type Finding } from "../rule.js";

interface Overlap {
  readonly pod: Reached;
  readonly library: LinkedLibrary;
}

export const linkedTwice = defineRule({
  id: "swiftpm/linked-twice",
  severity: "warning",
  summary: "A target gets one library both as a pod and as a Swift package.",
  explanation:
    "Neither manager sees the other, so `pod install` says nothing. The build then fails on duplicate symbols, or the app has each class twice and may crash. Either copy may come in as a dependency. [`podls migrate`](swiftpm.md) shows which pods must move together.",
  example: {
    files: { "App.xcodeproj": { App: { packages: { Logger: "https://example.com/Logger.git" } } } },
    wrong: "pod 'Logger'",
    right: "# Logger is a package of the Xcode project.",
  },
  toolOutput: ["duplicate symbol", "is implemented in both"],
  on: integrations,

  *check({ podfile, userTargets }, project) {
    const overlaps = userTargets.flatMap((user) => overlapsIn(project, podfile, user));
    for (const ofPackage of groupedBy(
      overlaps,
      ({ library: { product } }) => product.url ?? product.name,
    ).values()) {
      // A line that repeats a package is a mistake of its own. All else that overlaps with the package has one cause.
      const plain = ofPackage.filter(isPlain);
      const groups =
        plain.length > 0 ? groupedBy(plain, ({ pod }) => pod.requested.at.start).values() : [ofPackage];
      for (const group of groups) yield* findingFor(project, podfile, group);
    }
  },
});

function overlapsIn(project: Project, podfile: Podfile, { target, native, xcode }: UserTarget): Overlap[] {
  const packages = xcodePackagesAt(project, xcode.path);
  const linked = packages.products.filter(({ targetId }) => targetId === native.id);
  if (linked.length === 0) return [];
  const pins = pinnedPackages(project, podfile, xcode);
  const own = project.settings(podfile.path).packages;
  const libraries = librariesLinkedBy(linked, packages, pins, own);
  const { pods, specs } = reachedPodsAt(project, podfile.path);
  // A followed install has target objects of its own.
  const byName = groupedBy(
    pods.filter((pod) => pod.target.name === target.name),
    ({ name }) => rootName(name),
  );
  return [...byName].flatMap(([name, reached]) => {
    const json = specs.get(reached[0]?.name ?? "")?.root.json;
    const line = reached.find(({ through }) => !through)?.requested.pod;
    const repository =
      textOf(line && optionNamed(line, "git")?.value) ?? asText(entryOf(json?.source, "git"));
    const same = libraries.filter((each) =>
      each.isSameAs({ name, repository, module: asText(json?.module_name) }),
    );
    return reached.flatMap((pod) => overlapOf(pod, same, own));
  });
}

/** `same` are of the pod's library. A subspec with a product of its own shares only a core with the other products. */
function overlapOf(pod: Reached, same: readonly LinkedLibrary[], own: OwnPackages): Overlap | [] {
  const [first] = same;
  const known = pod.name.includes("/") ? packageFor(pod.name, own) : undefined;
  if (!first) return [];
  if (typeof known !== "object" || first.relation !== "itself") return { pod, library: first };
  const exact = same.find(({ product }) => known.products.includes(product.name));
  return { pod, library: exact ?? { ...first, relation: "dependency" } };
}

function* findingFor(project: Project, podfile: Podfile, overlaps: readonly Overlap[]): Generator<Finding> {
  const directness = ({ pod, library }: Overlap) =>
    2 * Number(library.relation === "itself") + Number(!pod.through);
  const [first] = overlaps.toSorted((a, b) => directness(b) - directness(a));
  if (!first) return;
  const { pod, library } = first;
  const [name, line, product] = [rootName(pod.name), pod.requested.name, library.product.name];
  const targets = [
    ...new Set(
      overlaps.filter((each) => each.pod.name === pod.name).map((each) => each.pod.target.name ?? ""),
    ),
  ];
  const asPod = pod.through ? `as a pod that ${line} needs` : "as a pod";
  const asPackage = {
    itself: product === name ? "as a Swift package" : `as the Swift package product ${product}`,
    dependency: `through the Swift package product ${product}`,
    pinned: "through a Swift package that depends on it, going by Package.resolved",
  }[library.relation];
  const remedy = isPlain(first)
    ? "Keep one of them."
    : `Move ${line} to a package too, or take ${library.relation === "pinned" ? "that package" : product} as a pod.`;

  const otherLines = new Map(overlaps.map((each) => [each.pod.requested.at.start, each.pod]));
  otherLines.delete(pod.requested.at.start);
  yield {
    at: pod.requested.at,
    message: `${listOf(targets)} ${targets.length > 1 ? "get" : "gets"} ${name} twice: ${asPod}, and ${asPackage}. That gives duplicate symbols, or duplicate classes at run time. ${remedy}`,
    related: [
      { at: library.product.location, message: `The product ${product} is linked here.` },
      ...[...otherLines.values()].map((each) => ({
        at: each.requested.at,
        message: `${each.requested.name} brings in ${rootName(each.name)} too.`,
      })),
    ],
    fixes: isPlain(first) ? removal(project, podfile, pod, targets) : [],
  };
}

/** The line may go if it names one pod, and every target that it serves has the package. */
function removal(
  project: Project,
  podfile: Podfile,
  { requested }: Reached,
  targets: readonly string[],
): Fix[] {
  const node = requested.pod?.statement.node;
  const served = reachedPodsAt(project, podfile.path).pods.filter(
    (each) => node && each.requested.pod?.statement.node === node,
  );
  const isRedundant = served.every(
    (each) => each.requested.name === requested.name && targets.includes(each.target.name ?? ""),
  );
  return node && isRedundant
    ? [{ title: `Remove the pod ${requested.name}`, edits: [removeStatement(podfile.text, node)] }]
    : [];
}

function isPlain({ pod, library }: Overlap): boolean {
  return !pod.through && library.relation === "itself";
}
