import { inlineCode, plainText, webLink } from "../../base/text/markdown.js";
import { listOf } from "../../base/text/words.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { manifestAt } from "../../manifests/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { packageForLocked } from "../../swiftpm/locked-packages.js";
import { type KnownPackage, lastReleaseReached } from "../../swiftpm/packages.js";
import { isOlder } from "../../swiftpm/requirement.js";
import type { Cursor, Hover } from "../feature.js";
import { mentionsAt } from "../navigation/mentions.js";

/** Says where a published pod goes on, in a Podfile or among a podspec's dependencies. */
export function hoverOnPackage({ project, path, offset }: Cursor): Hover | undefined {
  const mention = mentionsAt(project, path, offset).find(({ isDeclaration }) => !isDeclaration);
  const manifest = manifestAt(project, path);
  if (!mention || (mention.pod && mention.pod.origin.kind !== "spec-repo")) return undefined;
  if (manifest?.kind === "podspec" && manifest.spec?.find(mention.name)) return undefined;

  const lockfile = manifest?.kind === "podfile" ? lockfileOf(project, manifest) : undefined;
  const found = packageForLocked(mention.name, lockfile, project.settings(path).packages);
  if (!found) return undefined;
  const locked = lockfile && lockedVersion(lockfile, mention.name);
  return {
    span: mention.written.at,
    markdown: found === "none" ? "Its authors offer no Swift package." : describe(found, locked),
  };
}

function describe(found: KnownPackage, locked: string | undefined): string {
  const { url, products, since, module, lastRelease, note } = found;
  const link = webLink(url.replace(/^https?:\/\/|\.git$/g, ""), url) ?? inlineCode(url);
  const facts = [
    `**Swift package** ${link}`,
    products.length > 0
      ? `product ${listOf(products.map(inlineCode))}`
      : "comes with the products that need it",
    since && locked && isOlder(locked, since) && `from ${inlineCode(since)}`,
    module && inlineCode(`import ${module}`),
  ];
  const isReached = locked !== undefined && lastReleaseReached(found, locked) !== undefined;
  const ending =
    lastRelease &&
    `${isReached ? "**This is the last pod release.** " : ""}${plainText(`${lastRelease.vendor} publishes no pods after ${lastRelease.version}.`)}`;
  return [facts.filter(Boolean).join(" · "), note && plainText(note), ending].filter(Boolean).join("\n\n");
}
