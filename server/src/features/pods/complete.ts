import type { Catalog } from "../../catalog/index.js";
import { catalogFor, nearestPodfile } from "../../published/sources.js";
import { latestOf } from "../../published/version-status.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { deploymentTargetOf, platformOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { type Podspec, podspecAt } from "../../manifests/podspec/index.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import { type Place, targetAround, typingPlaceAt } from "../context/place.js";
import { type Slot, slotOf, textAt } from "../context/slot.js";
import { type TypedText, typedTextAt } from "../context/typed-text.js";
import type { Completion, Completions, Cursor } from "../feature.js";
import { describePod } from "./describe.js";

const MAX_NAMES = 100;
const MAX_VERSIONS = 200;
/** Marking a version takes its podspec, which may be a download. */
const VERSIONS_MARKED = 8;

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
  if (meaning === "requirement") return slot.node.kind === "identifier" ? undefined : versions(asking, name);
  const kind = KINDS.get(meaning);
  return kind ? subspecs(asking, name, `${name}/`, kind) : undefined;
}

function names(asking: Asking): Completions {
  const { place, manifest, text, catalog } = asking;
  const podfile = manifest.kind === "podfile" ? manifest : nearestPodfile(place.project, manifest);
  const lockfile = podfile && lockfileOf(place.project, podfile);
  const mentioned = (podfile?.pods ?? [])
    .filter(({ statement }) => statement.node !== asking.slot.owner)
    .map(({ name }) => rootName(name ?? ""));
  const own = manifest.kind === "podspec" ? (manifest.spec?.descendants.map(({ name }) => name) ?? []) : [];
  const near = [
    ...own,
    ...mentioned,
    ...[...(lockfile?.pods.values() ?? [])].map((pod) => pod.rootName),
    ...catalog.localNames(),
  ];
  const inProject = new Set(
    near
      .filter((name) => name !== "" && isSubsequence(text.typed.toLowerCase(), name.toLowerCase()))
      .slice(0, MAX_NAMES),
  );
  const published = text.typed === "" ? [] : catalog.names().matching(text.typed, MAX_NAMES);
  const items = [...new Set([...inProject, ...published])].map((name): Completion => ({
    label: name,
    kind: "module",
    ...text.item(name),
    detail: inProject.has(name) ? "in this project" : undefined,
    documentation: () => {
      const spec = specOf(asking, name);
      return spec && describePod(spec);
    },
  }));
  return { items, incomplete: true };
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

function versions({ place, text, catalog }: Asking, name: string): Completions {
  const listing = catalog.versions(name);
  if (listing.kind !== "found")
    return { items: [], incomplete: listing.kind === "unknown" && listing.pending };
  const all = listing.versions.map(({ version }) => version);
  const ordered = [
    ...all.filter(({ prerelease }) => !prerelease),
    ...all.filter(({ prerelease }) => prerelease),
  ].slice(0, MAX_VERSIONS);
  const target = targetAround(place);
  const line = target && platformOf(target);
  const declared = line === UNKNOWN ? undefined : line;
  const given = parseVersion(declared && deploymentTargetOf(declared));
  // Someone who starts with a digit wants an exact version.
  const operator = /^\d/.test(text.typed) ? "" : `${/^(>=|<=|!=|[=<>])/.exec(text.typed)?.[0] ?? "~>"} `;

  let incomplete = false;
  const items = ordered.map((version, index): Completion => {
    const answer =
      declared && given && index < VERSIONS_MARKED ? catalog.spec(name, version.text) : undefined;
    incomplete ||= answer?.kind === "unknown" && answer.pending;
    const needed =
      declared && answer?.kind === "found"
        ? parseVersion((answer.spec.find(name) ?? answer.spec).deploymentTarget(declared.platform.name) ?? "")
        : undefined;
    const isTooNew = needed && given && compareSegments(needed, given) > 0;
    const label = operator + version.text;
    const detail = isTooNew
      ? `needs ${declared?.platform.display} ${needed.text}`
      : version.prerelease
        ? "prerelease"
        : index === 0
          ? "latest"
          : undefined;
    return { label, kind: "value", ...text.item(label), detail };
  });
  return { items, incomplete };
}

/** The podspec itself, a local pod's, or that of the locked or else the latest version. */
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
  const listing = catalog.versions(root);
  const published = listing.kind === "found" ? listing.versions.map(({ version }) => version) : [];
  const version = (lockfile && lockedVersion(lockfile, root)) ?? latestOf(published)?.text;
  const answer = version === undefined ? undefined : catalog.spec(root, version);
  return answer?.kind === "found" ? answer.spec : catalog.localSpec(root)?.spec;
}

function isSubsequence(typed: string, name: string): boolean {
  let position = 0;
  return [...typed].every((letter) => (position = name.indexOf(letter, position) + 1) > 0);
}
