import { touches } from "../../base/text/span.js";
import { type SpecRepoDependency, specRepoDependenciesAt } from "../../published/dependencies.js";
import type { OpenFile, FeatureProvider } from "../feature.js";
import { specIn } from "../navigation/pods.js";
import { completePod } from "./complete.js";
import { hintsFor } from "./hints.js";
import { hoverOnLocalPod, hoverOnPublishedPod } from "./hover.js";
import { upgradesAt } from "./upgrades.js";

/** Shows what the spec repos and the lockfile know about the pods that a manifest names. */
export const podProvider: FeatureProvider = {
  kinds: ["podfile", "podspec", "podspec-json"],
  complete: completePod,
  hover: (cursor) => hoverOnPublishedPod(cursor, usesIn(cursor)) ?? hoverOnLocalPod(cursor),
  hints: (file) => (file.kind === "podfile" ? hintsFor(file, usesIn(file)) : []),
  refactor: (file, { start }) => upgradesAt(file, start),

  define(cursor) {
    const use = usesIn(cursor).find(({ written }) => touches(written.name.at, cursor.offset));
    const found = use?.specOf(use.versionStatus.current ?? use.latest);
    return (
      use && found && { origin: use.written.name.at, target: specIn(cursor.project, found.path, use.name) }
    );
  },
};

function usesIn({ project, path }: OpenFile): readonly SpecRepoDependency[] {
  return specRepoDependenciesAt(project, path);
}
