import { dirname, join } from "pathe";
import { isFile } from "../../base/query/project.js";
import { type Location, touches } from "../../base/text/span.js";
import { manifestAt } from "../../manifests/index.js";
import { directivePodspecOf, localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { attributeOf, baseNameOf, findSpec } from "../../manifests/podspec/attributes.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Project } from "../../base/query/project.js";
import type { Cursor, Definition } from "../feature.js";
import { type Mention, mentionsAt } from "./mentions.js";

/** Jumps from a local pod's name or path, from `podspec`, and from a dependency, to the spec. */
export function definePod({ project, path, offset }: Cursor): Definition | undefined {
  const manifest = manifestAt(project, path);
  const mention = mentionsAt(project, path, offset).find(
    ({ isDeclaration, written }) => !isDeclaration && written.node?.kind !== "identifier",
  );
  if (mention) {
    const file = podspecFor(project, path, mention);
    return file === undefined
      ? undefined
      : { origin: mention.written.at, target: specIn(project, file, mention.name) };
  }
  if (manifest?.kind !== "podfile") return undefined;

  for (const pod of manifest.pods) {
    const written = "option" in pod.origin ? pod.origin.option.value : undefined;
    const local =
      written?.value.literal && touches(written.at, offset)
        ? localPodspecOf(project, manifest, pod)
        : undefined;
    if (written && local?.exists)
      return { origin: written.at, target: specIn(project, local.path, pod.name ?? "") };
  }
  const call = manifest.statements.find(
    ({ name, node }) => name === "podspec" && node && touches(node, offset),
  );
  const local = call && directivePodspecOf(project, manifest, call);
  return local?.exists
    ? { origin: call?.node ?? { start: offset, end: offset }, target: specIn(project, local.path, "") }
    : undefined;
}

/** Returns the podspec on disk that a mention in the file at `path` means. Returns undefined for a published pod. */
export function podspecFor(project: Project, path: string, { name, pod }: Mention): string | undefined {
  const manifest = manifestAt(project, path);
  const root = rootName(name);
  if (manifest?.kind === "podfile") {
    const local = pod && localPodspecOf(project, manifest, pod);
    return local?.exists ? local.path : undefined;
  }
  if (manifest?.kind === "podspec" && manifest.root && baseNameOf(manifest.root) === root) return path;
  const folders = [dirname(path), join(dirname(dirname(path)), root)];
  const candidates = folders.flatMap((folder) =>
    [`${root}.podspec`, `${root}.podspec.json`].map((file) => join(folder, file)),
  );
  return candidates.find((candidate) => isFile(project, candidate));
}

/** Returns the subspec's declaration, or the pod's name where there is no such subspec. */
export function specIn(project: Project, path: string, name: string): Location {
  const podspec = podspecAt(project, path);
  const spec = podspec && (findSpec(podspec, name) ?? podspec.root);
  return (spec && attributeOf(spec, "name")?.at) ?? { path, start: 0, end: 0 };
}
