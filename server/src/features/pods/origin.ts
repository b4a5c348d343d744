import { inlineCode } from "../../base/text/markdown.js";
import { displayUrl } from "../../catalog/source-url.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { presumedTextOf } from "../../manifests/presumed.js";
import { repositoryLinks } from "./links.js";

const SHORT_COMMIT = 7;

/** A line of Markdown on where a pod that is in no spec repo comes from. Undefined if that is unknown. */
export function describeOrigin(pod: Pod, lockfile: Lockfile | undefined): string | undefined {
  const { origin } = pod;
  const place = "option" in origin ? presumedTextOf(origin.option.value) : undefined;
  if (place === undefined) return undefined;
  if (origin.kind === "path") return `Local pod from ${inlineCode(place)}`;
  if (origin.kind === "podspec")
    return `From the podspec ${inlineCode(place.includes("://") ? displayUrl(place) : place)}`;

  const references = ["tag", "branch", "commit"].flatMap((key) => {
    const value = presumedTextOf(optionNamed(pod, key)?.value);
    return value === undefined ? [] : `${key} ${inlineCode(value)}`;
  });
  const checkout = lockfile?.checkoutOptions.get(rootName(pod.name ?? ""))?.value;
  const commit = checkout?.get("git")?.text === place ? checkout.get("commit")?.text : undefined;
  const isFloating = !optionNamed(pod, "commit") && !optionNamed(pod, "tag");
  const locked = commit && isFloating ? [`locked at ${inlineCode(commit.slice(0, SHORT_COMMIT))}`] : [];
  const source = repositoryLinks(place, displayUrl(place)).source ?? inlineCode(displayUrl(place));
  return [`From ${source}`, ...references, ...locked].join(", ");
}
