import type { Catalog } from "../../catalog/index.js";
import { deploymentTargetOf, platformOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { compareSegments, parseVersion, type Version } from "../../versions/version.js";
import { type Place, targetAround } from "../context/place.js";
import type { TypedText } from "../context/typed-text.js";
import type { Completion, Completions } from "../feature.js";

const MAX_VERSIONS = 200;
/** Marking a version takes its podspec, which may be a download. */
const VERSIONS_MARKED = 8;

/** Offers requirements for a pod: the newest release first, and prereleases last. */
export function completeVersion(place: Place, text: TypedText, catalog: Catalog, name: string): Completions {
  const listing = catalog.versions(name);
  if (listing.kind !== "found")
    return { items: [], incomplete: listing.kind === "unknown" && listing.pending };
  const versions = listing.versions
    .map(({ version }) => version)
    .sort((a, b) => Number(a.prerelease) - Number(b.prerelease))
    .slice(0, MAX_VERSIONS);
  const needs = versions
    .slice(0, VERSIONS_MARKED)
    .map((version) => platformNeed(place, catalog, name, version));

  const items = new Map<string, Completion>();
  for (const [index, version] of versions.entries()) {
    const age = version.prerelease ? "prerelease" : index === 0 ? "latest" : undefined;
    const detail = needs[index]?.unmet ?? age;
    for (const label of requirementsFor(version, text.typed)) {
      if (!items.has(label)) items.set(label, { label, kind: "value", ...text.item(label), detail });
    }
  }
  // The first character that is typed decides the operator.
  const incomplete = text.typed.length < 2 || needs.some(({ isPending }) => isPending);
  return { items: [...items.values()], incomplete };
}

function requirementsFor({ text, prerelease }: Version, typed: string): string[] {
  // Someone who starts with a digit wants an exact version.
  if (/^\d/.test(typed)) return [text];
  const operator = /^(>=|<=|!=|[=<>])/.exec(typed)?.[0];
  if (operator) return [`${operator} ${text}`];
  if (prerelease) return [`~> ${text}`];

  const [major, minor = "0"] = text.split(".");
  const forms = [`~> ${major}.${minor}`, `~> ${text}`];
  // Before 1.0 a minor release may break its users, so the narrower form is the better guess.
  return major === "0" ? forms.reverse() : forms;
}

/** Tells whether the version needs a higher deployment target than the Podfile gives. */
function platformNeed(
  place: Place,
  catalog: Catalog,
  name: string,
  version: Version,
): { unmet?: string; isPending?: boolean } {
  const target = targetAround(place);
  const line = target && platformOf(target);
  if (!line || line === UNKNOWN) return {};
  const given = parseVersion(deploymentTargetOf(line));
  if (!given) return {};

  const answer = catalog.spec(name, version.text);
  if (answer.kind !== "found") return { isPending: answer.kind === "unknown" && answer.pending };
  const spec = answer.spec.find(name) ?? answer.spec;
  const needed = parseVersion(spec.deploymentTarget(line.platform.name) ?? "");
  const isTooNew = needed && compareSegments(needed, given) > 0;
  return isTooNew ? { unmet: `needs ${line.platform.display} ${needed.text}` } : {};
}
