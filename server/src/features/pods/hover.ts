import { inlineCode, plainText } from "../../base/text/markdown.js";
import { touches } from "../../base/text/span.js";
import { counted } from "../../base/text/words.js";
import { isNewer, podVersionsAt } from "../../install/updates.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";
import { catalogFor } from "../../published/sources.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { podfileAt } from "../../manifests/podfile/index.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import type { Cursor, Hover } from "../feature.js";
import { mentionsAt } from "../navigation/mentions.js";
import { podspecFor } from "../navigation/pods.js";
import { describePod } from "./describe.js";
import { describeOrigin } from "./origin.js";

const MAX_VERSIONS = 10;

export function hoverOnPublishedPod(cursor: Cursor, uses: readonly SpecRepoDependency[]): Hover | undefined {
  const { offset } = cursor;
  for (const use of uses) {
    const { name, requirements } = use.written;
    if (touches(name.at, offset)) return { span: name.at, markdown: describeUse(cursor, use) };
    const requirement = requirements.find(({ at }) => touches(at, offset));
    if (requirement)
      return use.versions.length > 0 && use.versionStatus.requirements
        ? { span: requirement.at, markdown: describeMatching(use) }
        : undefined;
  }
  return undefined;
}

/** Describes a local or Git pod from its podspec on disk, or else from what the last install saved. */
export function hoverOnLocalPod({ project, path, offset }: Cursor): Hover | undefined {
  const mention = mentionsAt(project, path, offset).find(({ isDeclaration }) => !isDeclaration);
  if (!mention) return undefined;
  const { name, pod, written } = mention;
  const file = podspecFor(project, path, mention);
  const podfile = pod && podfileAt(project, path);
  const root = file
    ? podspecAt(project, file)?.spec
    : podfile && catalogFor(project, podfile).localSpec(name)?.spec;
  const origin = pod && podfile && describeOrigin(pod, lockfileOf(project, podfile));
  if (root) return { span: written.at, markdown: describePod(root.find(name) ?? root, [origin]) };
  return origin ? { span: written.at, markdown: `**${plainText(name)}**\n\n${origin}` } : undefined;
}

function describeUse({ project, path }: Cursor, use: SpecRepoDependency): string {
  const { name, latest, listing } = use;
  const { locked, current } = use.versionStatus;
  const allowed =
    use.pod?.reach === "taken" ? podVersionsAt(project, path).get(use.root)?.allowed : undefined;
  // The latest of an index that is older than the lockfile is not the newest.
  const newest = isNewer(locked, latest) ? undefined : latest;
  const versions = Object.entries({ Locked: locked, "Newest allowed": allowed, Newest: newest })
    .flatMap(([label, version]) => (version ? `${label}: ${inlineCode(version.text)}` : []))
    .join(" · ");
  const shown = current ?? latest;
  const found = use.specOf(shown);
  if (shown && found) {
    const facts = [versions, `From ${inlineCode(found.source)}`];
    return describePod(found.spec.find(name) ?? found.spec, facts, use.entry.deprecation(shown.text));
  }
  const note = listing.kind === "unknown" ? `No more is known: ${plainText(listing.reason)}.` : "";
  return [`**${plainText(name)}**`, versions, note].filter(Boolean).join("\n\n");
}

function describeMatching({ versionStatus: { matching }, versions, root }: SpecRepoDependency): string {
  const total = counted(versions.length, "version");
  if (matching.length === 0) return `Matches none of the ${total} of ${plainText(root)}.`;
  const shown = matching.slice(0, MAX_VERSIONS).map(({ text }) => inlineCode(text));
  return `Matches ${matching.length} of ${total}: ${shown.join(", ")}${matching.length > MAX_VERSIONS ? " …" : ""}`;
}
