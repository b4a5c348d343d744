// The input of the rules about Ruby's core classes: failures of the file itself, and those of its hooks.

import type { Project } from "../../base/query/project.js";
import { projectAfterHooks } from "../../hooks/index.js";
import type { Manifest } from "../../manifests/index.js";
import type { ArgumentKind, Failure } from "../../ruby/evaluator/evaluation.js";
import type { Finding } from "../rule.js";

export const KIND_NAMES: Readonly<Record<ArgumentKind, string>> = {
  nil: "nil",
  boolean: "true or false",
  number: "a number",
  string: "a string",
  symbol: "a symbol",
  array: "a list",
  hash: "a hash",
  range: "a range",
  regexp: "a regular expression",
  pathname: "a Pathname",
};

/** One for each place. A hook's values are known only once it has run in the background. */
export function failuresWithHooks(project: Project, manifest: Manifest): Failure[] {
  const inHooks = projectAfterHooks(project, manifest)?.hooks.failures ?? [];
  const byPlace = new Map<string, Failure>();
  for (const failure of [...(manifest.evaluation?.failures ?? []), ...inHooks]) {
    const key = `${failure.kind} ${failure.at.start}`;
    if (byPlace.get(key)?.reach !== "taken") byPlace.set(key, failure);
  }
  return [...byPlace.values()];
}

/** A failure in another file is shown on the call that led there, and has no fix. */
export function placedAt({ at, reach, inside }: Failure, finding: Omit<Finding, "at">): Finding {
  if (!inside) return { ...finding, at: { ...at, reach } };
  return {
    at: { ...at, reach },
    severity: finding.severity,
    message: `The code that runs here fails. ${finding.message}`,
    related: [{ at: inside, message: "It fails here." }],
  };
}
