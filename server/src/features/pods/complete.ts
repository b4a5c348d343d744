import type { Catalog } from "../../catalog/index.js";
import { catalogFor, nearestPodfile } from "../../published/sources.js";
import { latestOf } from "../../published/version-status.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { type Podspec, podspecAt } from "../../manifests/podspec/index.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { Version } from "../../versions/version.js";
import { type Place, typingPlaceAt } from "../context/place.js";
import { type Slot, slotOf, textAt } from "../context/slot.js";
import { type TypedText, typedTextAt } from "../context/typed-text.js";
import type { Completion, Completions, Cursor } from "../feature.js";
import { completeVersion } from "./complete-version.js";
import { describePod } from "./describe.js";
import { searchPods } from "./search.js";

/** So many rows are in sight. Their index and podspec are fetched, once the list is narrow enough to read. */
const FETCHED = { rows: 12, fromLength: 2 };

const KINDS = new Map([
  ["subspec", "library"],
  ["testspec", "test"],
  ["appspec", "app"],
]);

interface Asking {
  readonly place: Place;
  readonly manifest: Podfile | Podspec;
  readonly slot: Slot;
  readonly text: TypedText;
  readonly catalog: Catalog;
}

export function completePod(cursor: Cursor): Completions | undefined {
  const place = cursor.kind === "podspec-json" ? undefined : typingPlaceAt(cursor);
  const slot = place && slotOf(place);
  const text = slot && typedTextAt(cursor, slot.node);
  const manifest = place?.manifest;
  if (!slot || !text || !manifest || manifest.kind === "plugin" || slot.owner.kind !== "call")
    return undefined;
  if (slot.callee?.name !== "pod" && slot.callee?.name !== "dependency") return undefined;

  const asking = { place, manifest, slot, text, catalog: catalogFor(place.project, manifest) };
  const meaning = slot.value?.meaning ?? "";
  if (meaning === "pod")
    return text.typed.includes("/") ? subspecs(asking, rootName(text.typed), "", "library") : names(asking);
  const name = textAt(place, slot.owner.args[0]);
  if (!name) return undefined;
  if (meaning === "requirement")
    return slot.node.kind === "identifier" ? undefined : completeVersion(place, text, asking.catalog, name);
  const kind = KINDS.get(meaning);
  return kind ? subspecs(asking, name, `${name}/`, kind) : undefined;
}

function names(asking: Asking): Completions {
  const { text, catalog } = asking;
  const { own, local } = podsOfProject(asking);
  const versionsOnDisk = catalog.versionsOnDisk();
  const items = searchPods(catalog, text.typed, own).map((name, row): Completion => {
    const mayFetch = row < FETCHED.rows && text.typed.length >= FETCHED.fromLength;
    // A local or Git pod may share its name with an unrelated published one.
    const versions = local.has(name)
      ? []
      : mayFetch
        ? publishedVersions(catalog, name)
        : versionsOnDisk(name);
    const latest = latestOf(versions)?.text;
    const isDeprecated = mayFetch && latest !== undefined && catalog.deprecation(name, latest) !== undefined;
    const facts = [latest, isDeprecated && "deprecated", own.has(name) && "in this project"];
    return {
      label: name,
      kind: "module",
      ...text.item(name),
      filter: inTypedCase(name, text.typed),
      detail: facts.filter(Boolean).join(" · ") || undefined,
      obsolete: isDeprecated,
      documentation: () => {
        const spec = specOf(asking, name);
        return spec && describePod(spec);
      },
    };
  });
  return {
    items,
    incomplete: items.length > 0 || catalog.statuses().some(({ state }) => state === "fetching"),
  };
}

/** Returns all the pods that the project has, and those of them that come from no spec repo. */
function podsOfProject({ place, manifest, slot, catalog }: Asking): Record<"own" | "local", Set<string>> {
  const podfile = manifest.kind === "podfile" ? manifest : nearestPodfile(place.project, manifest);
  const lockfile = podfile && lockfileOf(place.project, podfile);
  const pods = (podfile?.pods ?? []).filter(({ name, statement }) => name && statement.node !== slot.owner);
  const rootsOf = (list: typeof pods) => list.map(({ name }) => rootName(name ?? ""));
  const local = new Set([
    ...(manifest.kind === "podspec" ? (manifest.spec?.descendants ?? []) : []).map(({ name }) => name),
    ...rootsOf(pods.filter(({ origin }) => origin.kind !== "spec-repo")),
    ...(lockfile?.externalSources.keys() ?? []),
    ...catalog.localNames(),
  ]);
  const locked = [...(lockfile?.pods.values() ?? [])].map((pod) => pod.rootName);
  return { own: new Set([...rootsOf(pods), ...locked, ...local]), local };
}

/** Editors rank a name higher if its case is the one typed, which would undo the order of the list. */
function inTypedCase(name: string, typed: string): string {
  return name.toLowerCase().startsWith(typed.toLowerCase()) ? typed + name.slice(typed.length) : name;
}

function subspecs(asking: Asking, name: string, prefix: string, kind: string): Completions {
  const spec = specOf(asking, name)?.find(name);
  const labels = (spec?.descendants ?? [])
    .filter((each) => each.kind === kind)
    .map((each) => each.name.slice(prefix.length));
  return {
    items: labels.map((label) => ({ label, kind: "module", ...asking.text.item(label) })),
    incomplete: !spec,
  };
}

/** Returns the podspec itself, a local pod's, or that of the locked or else the latest version. */
function specOf({ place: { project }, manifest, catalog }: Asking, name: string): Spec | undefined {
  const root = rootName(name);
  if (manifest.kind === "podspec" && manifest.spec?.name === root) return manifest.spec;
  const podfile = manifest.kind === "podfile" ? manifest : undefined;
  const pod = podfile?.pods.find(
    (each) =>
      rootName(each.name ?? "") === root &&
      each.origin.kind !== "spec-repo" &&
      each.origin.kind !== "unknown",
  );
  const local = podfile && pod && localPodspecOf(project, podfile, pod);
  if (pod) return local ? podspecAt(project, local.path)?.spec : catalog.localSpec(root)?.spec;

  const lockfile = podfile && lockfileOf(project, podfile);
  const version =
    (lockfile && lockedVersion(lockfile, root)) ?? latestOf(publishedVersions(catalog, root))?.text;
  const answer = version === undefined ? undefined : catalog.spec(root, version);
  return answer?.kind === "found" ? answer.spec : catalog.localSpec(root)?.spec;
}

function publishedVersions(catalog: Catalog, name: string): Version[] {
  const listing = catalog.versions(name);
  return listing.kind === "found" ? listing.versions.map(({ version }) => version) : [];
}
