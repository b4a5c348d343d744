import { inlineCode, plainText } from "../../base/text/markdown.js";
import { touches } from "../../base/text/span.js";
import { counted } from "../../base/text/words.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";
import { catalogFor } from "../../published/sources.js";
import { podfileAt } from "../../manifests/podfile/index.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import type { Cursor, Hover } from "../feature.js";
import { mentionsAt } from "../navigation/mentions.js";
import { podspecFor } from "../navigation/pods.js";
import { describePod } from "./describe.js";

const MAX_VERSIONS = 10;

export function hoverOnPublishedPod(uses: readonly SpecRepoDependency[], offset: number): Hover | undefined {
  for (const use of uses) {
    const { name, requirements } = use.written;
    if (touches(name.at, offset)) return { span: name.at, markdown: describeUse(use) };
    const requirement = requirements.find(({ at }) => touches(at, offset));
    if (requirement)
      return use.versions.length > 0 && use.versionStatus.requirements
        ? { span: requirement.at, markdown: describeAllowed(use) }
        : undefined;
  }
  return undefined;
}

/** From its podspec on disk, or else from what the last install saved. */
export function hoverOnLocalPod({ project, path, offset }: Cursor): Hover | undefined {
  const mention = mentionsAt(project, path, offset).find(({ isDeclaration }) => !isDeclaration);
  const file = mention && podspecFor(project, path, mention);
  const podfile = mention?.pod && podfileAt(project, path);
  const root = file
    ? podspecAt(project, file)?.spec
    : podfile && catalogFor(project, podfile).localSpec(mention.name)?.spec;
  return (
    mention && root && { span: mention.written.at, markdown: describePod(root.find(mention.name) ?? root) }
  );
}

function describeUse(use: SpecRepoDependency): string {
  const { name, latest, listing } = use;
  const { locked, allowed, current } = use.versionStatus;
  const numbers = Object.entries({ Locked: locked, "Newest allowed": allowed[0], Newest: latest });
  const versions = numbers
    .flatMap(([label, version]) => (version ? `${label}: ${inlineCode(version.text)}` : []))
    .join(" · ");
  const found = use.specOf(current ?? latest);
  if (found)
    return describePod(found.spec.find(name) ?? found.spec, [versions, `From ${inlineCode(found.source)}`]);
  const note = listing.kind === "unknown" ? `No more is known: ${plainText(listing.reason)}.` : "";
  return [`**${plainText(name)}**`, versions, note].filter(Boolean).join("\n\n");
}

function describeAllowed({ versionStatus: { allowed }, versions, root }: SpecRepoDependency): string {
  if (allowed.length === 0)
    return `Admits none of the ${counted(versions.length, "version")} of ${plainText(root)}.`;
  const shown = allowed.slice(0, MAX_VERSIONS).map(({ text }) => inlineCode(text));
  return `Admits ${allowed.length} of ${counted(versions.length, "version")}: ${shown.join(", ")}${allowed.length > MAX_VERSIONS ? " …" : ""}`;
}
