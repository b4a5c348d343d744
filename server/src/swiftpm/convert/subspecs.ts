// The default subspecs are folded into one module, as CocoaPods does. Each of the others gets a target and product.

import { effectiveValue } from "../../manifests/specification/attribute.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { Dependencies } from "./dependencies.js";
import { type DraftedPart, draftPart } from "./drafts.js";
import { whyInseparable } from "./languages.js";
import type { Library } from "./library.js";
import { convertOptional } from "./optional-specs.js";
import { defaultPart, type Part, siblingsNeededBy, specsOf } from "./part.js";
import { hasCode, type PodFiles, podFilesOf } from "./pod-files.js";
import { noteUnsupported } from "./unsupported.js";

export interface ConvertedPart extends DraftedPart {
  readonly part: Part;
  readonly files: PodFiles;
  /** Absent for tests. */
  readonly product?: string;
  /** The parts that it builds on, at any depth. */
  readonly below: readonly ConvertedPart[];
}

/** The default part comes first. */
export function convertParts(library: Library, dependencies: Dependencies): ConvertedPart[] {
  const { root, notes } = library;
  const main = convertDefaults(library, dependencies);
  const bySpec = new Map<Spec, ConvertedPart | undefined>(specsOf(main.part).map((spec) => [spec, main]));

  function convert(spec: Spec): ConvertedPart | undefined {
    if (bySpec.has(spec)) return bySpec.get(spec);
    bySpec.set(spec, undefined);
    const siblings = [...(spec.kind === "test" ? [spec.parent ?? root] : []), ...siblingsNeededBy(spec)];
    const needed = [...new Set(siblings.flatMap((sibling) => convert(sibling) ?? []))];
    const missing = siblings.find((sibling) => !bySpec.get(sibling));
    const others = [...new Set(bySpec.values())].filter((each) => each !== undefined);
    const result = missing
      ? `it needs ${missing.name}, which is left out.`
      : convertOptional(library, spec, { needed, others, dependencies });
    if (typeof result === "string") notes.todo([spec], `The package leaves out ${spec.name}: ${result}`);
    else bySpec.set(spec, result);
    return bySpec.get(spec);
  }

  for (const spec of root.descendants) {
    if (spec.kind === "app")
      notes.info(
        [spec],
        `A package cannot hold an app, so ${spec.name} is left out. Give it an Xcode project.`,
      );
    else convert(spec);
  }
  return [...new Set(bySpec.values())].filter((each) => each !== undefined);
}

function convertDefaults(library: Library, dependencies: Dependencies): ConvertedPart {
  const part = defaultPart(library);
  const files = podFilesOf(library, part);
  const withPatterns = part.uses.find(({ spec, platform }) => effectiveValue(spec, "source_files", platform));
  const reason = whyInseparable(library, files);
  if (reason) library.notes.blocker([withPatterns?.spec ?? part.spec, "source_files"], reason);
  if (withPatterns && !hasCode(files) && !hasBinaries(part)) {
    library.notes.blocker(
      [withPatterns.spec, "source_files"],
      "source_files matches no code. Convert the podspec in a checkout of the library, where its patterns start.",
    );
  }
  noteUnsupported(library, part);
  const drafted = draftPart(
    library,
    { name: library.module, part, files, needs: [], inherited: [] },
    dependencies,
  );
  return { ...drafted, part, files, product: library.productName, below: [] };
}

function hasBinaries({ uses }: Part): boolean {
  return uses.some(({ spec, platform }) => effectiveValue(spec, "vendored_frameworks", platform));
}
