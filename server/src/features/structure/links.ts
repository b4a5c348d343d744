import { resolve } from "../../base/paths.js";
import { isFile } from "../../base/query/project.js";
import type { Span } from "../../base/text/span.js";
import { confinedTo } from "../../base/trust/confined.js";
import { manifestAt } from "../../manifests/index.js";
import { localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { entriesOf, itemsOf, type LocatedValue } from "../../manifests/statement.js";
import type { OpenFile } from "../feature.js";

export type Link = { readonly span: Span } & ({ readonly url: string } | { readonly path: string });

/** Returns links for web addresses, and for the paths of files that exist. */
export function linksIn({ project, path, text }: OpenFile): Link[] {
  const manifest = manifestAt(project, path);
  if (!manifest || manifest.kind === "plugin") return [];
  const links = new Map<number, Link>();
  const inside = ({ start, end }: Span): Span =>
    /["']/.test(text.charAt(start)) && end - start > 2 ? { start: start + 1, end: end - 1 } : { start, end };

  for (const { name, args } of manifest.statements) {
    for (const { value, at, node } of args.flatMap(leavesOf)) {
      if (
        value.kind !== "string" ||
        (manifest.evaluation && node?.kind !== "string") ||
        value.text.includes("\n")
      )
        continue;
      const file =
        manifest.kind === "podspec" && /[./]|^LICEN/.test(value.text) && name !== "version="
          ? resolve(manifest.directory, value.text)
          : undefined;
      if (/^https?:\/\/\S+$/.test(value.text) && URL.canParse(value.text))
        links.set(at.start, { span: inside(at), url: value.text });
      else if (file && !/[*{]/.test(file) && isFile(confinedTo(project, manifest.directory), file))
        links.set(at.start, { span: inside(at), path: file });
    }
  }
  for (const pod of manifest.kind === "podfile" ? manifest.pods : []) {
    const local = manifest.kind === "podfile" ? localPodspecOf(project, manifest, pod) : undefined;
    const written = "option" in pod.origin ? pod.origin.option.value : undefined;
    if (local?.exists && written?.node?.kind === "string")
      links.set(written.at.start, { span: inside(written.at), path: local.path });
  }
  for (const [node, target] of manifest.evaluation?.definitions ?? []) {
    const argument = node.kind === "call" && target.end === 0 ? node.args[0] : undefined;
    if (argument?.kind === "string") links.set(argument.start, { span: inside(argument), path: target.path });
  }
  return [...links.values()].sort((a, b) => a.span.start - b.span.start);
}

function leavesOf(written: LocatedValue): LocatedValue[] {
  return itemsOf(written).flatMap((item) =>
    item.value.kind === "hash" ? entriesOf(item).flatMap(({ value }) => leavesOf(value)) : item,
  );
}
