// Divides a part into targets, before any has a folder. A target holds one language and one bundle.

import { asIdentifier } from "../../manifests/podspec/attributes.js";
import { binariesOf } from "./binaries.js";
import { buildSettingsOf } from "./build-settings.js";
import type { Dependencies } from "./dependencies.js";
import { byLanguage, PLACEHOLDER } from "./languages.js";
import type { Library } from "./library.js";
import type { BinaryTarget, Resource, Setting, TargetDependency } from "./package.js";
import type { Part } from "./part.js";
import type { PodFiles } from "./pod-files.js";
import { resourcesOf } from "./resources.js";

/** A target whose paths are still those of the pod's files. */
export interface Draft {
  readonly kind: "target" | "testTarget";
  readonly name: string;
  readonly language: "swift" | "clang";
  readonly part: Part;
  readonly sources: readonly string[];
  readonly headers: readonly string[];
  readonly publicHeaders: readonly string[];
  readonly resources: readonly Resource[];
  /** A source file that podls writes for it. */
  readonly generated?: { readonly name: string; readonly text: string };
  readonly dependencies: readonly TargetDependency[];
  readonly settings: readonly Setting[];
}

export interface DraftedPart {
  readonly drafts: readonly Draft[];
  readonly binaries: readonly BinaryTarget[];
  readonly standards: readonly string[];
  /** The targets that stand for the part, in a product or in another target's dependencies. */
  readonly exposed: readonly string[];
}

export interface PartRequest {
  readonly name: string;
  readonly part: Part;
  readonly files: PodFiles;
  /** The targets of the other parts that it needs. */
  readonly needs: readonly string[];
  /** The settings of those parts. */
  readonly inherited: readonly Setting[];
}

export function draftPart(library: Library, request: PartRequest, dependencies: Dependencies): DraftedPart {
  const { part, files, needs } = request;
  const binaries = binariesOf(library, part, files);
  const { standards, ...build } = buildSettingsOf(library, part);
  const settings = build.settings.filter((each) => !isLinkedBy(request.inherited, each));
  const resources = resourcesOf(library, files);
  const products = dependencies.productsFor(part, files);
  const name = binaries.some(({ item }) => item.name === request.name)
    ? `${request.name}Wrapper`
    : request.name;
  const blank = {
    kind: "target",
    language: "swift",
    part,
    sources: [],
    headers: [],
    publicHeaders: [],
    resources: [],
    dependencies: [],
    settings: [],
  } as const;

  const bundles = [...resources.separate].map(([bundle, items]): Draft => ({
    ...blank,
    name: asIdentifier(bundle.startsWith(name) && bundle !== name ? bundle : `${name}_${bundle}`),
    resources: items,
    generated: { name: "Placeholder.swift", text: PLACEHOLDER },
  }));
  const whole: Draft = {
    ...blank,
    kind: part.spec.kind === "test" ? "testTarget" : "target",
    name,
    resources: resources.own,
    settings,
    dependencies: [
      ...needs.map((each) => ({ name: each })),
      ...binaries.map(({ item, platforms }) => ({ name: item.name, platforms })),
      ...products,
      ...bundles.map((each) => ({ name: each.name })),
    ],
  };
  const drafted = { binaries: binaries.map(({ item }) => item), standards };
  const code = byLanguage(library, whole, request);
  if (code.length > 0 && name !== request.name)
    library.notes.todo(
      [part.spec, "vendored_frameworks"],
      `A binary has the name ${request.name}, so the sources are the module ${name}. Tell clients to import that.`,
    );
  if (code.length > 0) return { ...drafted, drafts: [...code, ...bundles], exposed: [name] };

  // A binary carries no settings, resources or dependencies, so an empty target does that for it.
  const carries = settings.length + resources.own.length + products.length > 0;
  if (!carries) return { ...drafted, drafts: [], exposed: whole.dependencies.map((each) => each.name) };
  const wrapper: Draft = { ...whole, generated: { name: "Placeholder.swift", text: PLACEHOLDER } };
  return { ...drafted, drafts: [wrapper, ...bundles], exposed: [name] };
}

/** What a target links reaches the targets that depend on it. */
function isLinkedBy(settings: readonly Setting[], { tool, kind, value, platforms }: Setting): boolean {
  const covers = (each: Setting) => !each.platforms || each.platforms.join() === platforms?.join();
  return (
    tool === "linker" && settings.some((each) => each.kind === kind && each.value === value && covers(each))
  );
}
