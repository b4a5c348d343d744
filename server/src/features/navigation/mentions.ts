// Finds every place where a manifest names a pod or a subspec.

import { cached, type Project } from "../../base/query/project.js";
import { touches } from "../../base/text/span.js";
import { type Manifest, manifestAt } from "../../manifests/index.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { attributeOf, fullNameOf } from "../../manifests/podspec/attributes.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { presumedTextOf } from "../../manifests/presumed.js";
import { itemsOf, type LocatedValue } from "../../manifests/statement.js";
import { CHILD_SPEC_OPTIONS } from "../../schema/podfile/index.js";

export interface Mention {
  /** The name is complete, though the text may spell only its last parts. */
  readonly name: string;
  readonly written: LocatedValue;
  /** It is the podspec's own `name`, or a `subspec` call. */
  readonly isDeclaration?: boolean;
  readonly pod?: Pod;
}

export const mentionsIn = cached((project, path): readonly Mention[] =>
  mentionsOf(manifestAt(project, path)),
);

/** Returns the mentions at an offset, which is cheaper than finding all of them after each edit. */
export function mentionsAt(project: Project, path: string, offset: number): Mention[] {
  const manifest = manifestAt(project, path);
  const isHere = ({ at }: LocatedValue) => touches(at, offset);
  const near =
    manifest?.kind === "podfile"
      ? ofPods(manifest.pods.filter(({ statement }) => statement.args.some(isHere)))
      : mentionsIn(project, path);
  return near.filter(({ written }) => isHere(written));
}

function mentionsOf(manifest: Manifest | undefined): Mention[] {
  return manifest?.kind === "podfile"
    ? ofPods(manifest.pods)
    : manifest?.kind === "podspec"
      ? inPodspec(manifest)
      : [];
}

function ofPods(pods: readonly Pod[]): Mention[] {
  return pods.flatMap((pod) => {
    const parts = CHILD_SPEC_OPTIONS.flatMap((key) => itemsOf(optionNamed(pod, key)?.value));
    const mentions = [
      ...named("", pod.statement.args.slice(0, 1)),
      ...(pod.name ? named(`${pod.name}/`, parts) : []),
    ];
    return mentions.map((mention) => ({ ...mention, pod }));
  });
}

function inPodspec({ specs, statements }: Podspec): Mention[] {
  const declarations = specs.flatMap((spec) => {
    const [name, written] = [fullNameOf(spec), attributeOf(spec, "name")];
    return name && written ? { name, written, isDeclaration: true } : [];
  });
  const uses = statements.flatMap(({ name, attribute, args, spec }) => {
    if (name === "dependency" || attribute?.name === "app_host_name") return named("", args.slice(0, 1));
    return attribute?.name === "default_subspecs" ? named(`${fullNameOf(spec)}/`, itemsOf(args[0])) : [];
  });
  return [...declarations, ...uses];
}

function named(prefix: string, all: readonly LocatedValue[]): Mention[] {
  return all.flatMap((written) =>
    presumedTextOf(written) ? { name: prefix + presumedTextOf(written), written } : [],
  );
}
