import { dirname, relative } from "pathe";
import type { Project } from "../../base/query/project.js";
import { replace } from "../../base/text/span.js";
import { catalogFor } from "../../published/sources.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { findPodspecNearby } from "../../manifests/nearby-podspecs.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Pod, Podfile } from "../../manifests/podfile/index.js";
import { localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { itemsOfCall, option, preferredHashStyle, quoted, quoteOf } from "../../edits/ruby.js";
import type { Refactoring } from "../feature.js";

/** Switches a pod between published, git and local. All lines of the pod change, since they must agree. */
export function switchSource(project: Project, podfile: Podfile, pod: Pod): Refactoring[] {
  const { text, directory } = podfile;
  const root = rootName(pod.name ?? "");
  const lines = [
    ...new Map(
      podfile.pods
        .filter((each) => rootName(each.name ?? "") === root && (each === pod || each.reach === pod.reach))
        .map((each) => [each.statement.node, each]),
    ).values(),
  ];
  if (!root || lines.some((each) => each.origin.kind === "unknown" || !isPlain(text, each))) return [];

  const spec = specOf(project, podfile, pod);
  const lockfile = lockfileOf(project, podfile);
  const version = spec?.version ?? (lockfile && lockedVersion(lockfile, root));
  const [git, tag] = ["git", "tag"].map((key) => asText(entryOf(spec?.json.source, key)));
  const near =
    pod.origin.kind === "path"
      ? undefined
      : findPodspecNearby(project, root, [directory, dirname(directory)]);

  const rewrite = (
    title: string,
    requirement: string | undefined,
    options: Record<string, string | undefined>,
  ): Refactoring => ({
    title,
    kind: "rewrite",
    edits: lines.map(({ statement, nameAt, sourceOptions, options: all }) => {
      const [quote, style] = [quoteOf(text, nameAt), all[0]?.pair?.style ?? preferredHashStyle(text)];
      const added = Object.entries(options).flatMap(([key, value]) =>
        value ? option(key, quoted(value, quote), style) : [],
      );
      const kept = all.flatMap((entry) =>
        entry.pair && !sourceOptions.includes(entry) ? text.slice(entry.pair.start, entry.pair.end) : [],
      );
      const args = [...(requirement ? [quoted(requirement, quote)] : []), ...added, ...kept];
      return replace(
        { start: nameAt.end, end: itemsOfCall(statement.node).at(-1)?.end ?? nameAt.end },
        args.map((arg) => `, ${arg}`).join(""),
      );
    }),
  });
  const { kind } = pod.origin;
  return [
    kind !== "spec-repo" && rewrite(`Use the published ${root}`, version && `~> ${version}`, {}),
    kind !== "download" &&
      rewrite(`Use ${root} from git`, undefined, {
        git: git ?? `https://example.com/${root}.git`,
        tag: git && tag,
      }),
    kind !== "path" &&
      rewrite(`Use a local ${root}`, undefined, {
        path: near ? relative(directory, dirname(near)) || "." : `../${root}`,
      }),
  ].filter((each) => each !== false);
}

/** Tells whether all arguments are written in the call, with no comment among them. */
function isPlain(text: string, { statement: { node } }: Pod): boolean {
  const items = itemsOfCall(node);
  const gaps = items.slice(1).map((item, index) => text.slice(items[index]?.end, item.start));
  return (
    items[0]?.kind === "string" &&
    items.every(({ kind }) => kind === "string" || kind === "pair") &&
    !gaps.join("").includes("#")
  );
}

function specOf(project: Project, podfile: Podfile, pod: Pod): Spec | undefined {
  const name = pod.name ?? "";
  const local = localPodspecOf(project, podfile, pod);
  if (local) return podspecAt(project, local.path)?.spec;
  const catalog = catalogFor(project, podfile);
  if (pod.origin.kind !== "spec-repo") return catalog.localSpec(name)?.spec;
  const lockfile = lockfileOf(project, podfile);
  const published = catalog.versions(name);
  const version =
    (lockfile && lockedVersion(lockfile, name)) ??
    (published.kind === "found" ? published.versions[0]?.version.text : undefined);
  const answer = version === undefined ? undefined : catalog.spec(name, version);
  return answer?.kind === "found" ? answer.spec : undefined;
}
