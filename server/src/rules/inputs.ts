// These are the inputs of the rules about manifests.

import type { FileKind } from "../base/file-kind.js";
import { cached, type Project } from "../base/query/project.js";
import { siteIn } from "../manifests/certainty.js";
import { type Manifest, manifestAt } from "../manifests/index.js";
import { pluginFileAt } from "../manifests/plugin.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { podspecAt } from "../manifests/podspec/index.js";
import { runawayIn } from "../ruby/evaluator/evaluation.js";
import type { RatedFinding } from "./doubt.js";
import type { RuleInput } from "./rule.js";

export const podfiles = inputOf(["podfile"], podfileAt);
export const podspecs = inputOf(["podspec", "podspec-json"], podspecAt);
export const pluginFiles = inputOf(["plugin"], pluginFileAt);
export const manifests = inputOf(["podfile", "podspec", "podspec-json"], manifestAt);

/** Most manifests evaluate without a failure, and then no rule about failures has anything to look at. */
export const failingManifests = derived(manifests, ({ evaluation }) =>
  evaluation?.failures.length ? { evaluation } : undefined,
);

/** What an endless loop has produced is of no use, so all other inputs leave such a manifest out. */
export const anyManifests: RuleInput<Manifest> = { ...manifests, read: manifestAt };

/**
 * Makes an input that is computed once from a manifest. Its findings are adjusted as the manifest's own are.
 */
export function derived<Base extends Manifest, T extends object>(
  base: RuleInput<Base>,
  derive: (manifest: Base, project: Project) => T | undefined,
): RuleInput<T & { readonly manifest: Base }> {
  return {
    kinds: base.kinds,
    read: cached((project, path) => {
      const manifest = base.read(project, path);
      const parts = manifest && derive(manifest, project);
      return manifest && parts && { ...parts, manifest };
    }),
    adjustFinding: ({ manifest }, finding) => adjustFinding(manifest, finding),
  };
}

function inputOf<T extends Manifest>(
  kinds: readonly FileKind[],
  read: (project: Project, path: string) => T | undefined,
): RuleInput<T> {
  return {
    kinds,
    read(project, path) {
      const manifest = read(project, path);
      return runawayIn(manifest?.evaluation) ? undefined : manifest;
    },
    adjustFinding,
  };
}

function adjustFinding(manifest: Manifest, finding: RatedFinding): RatedFinding | undefined {
  if (isOnBrokenLine(manifest, finding.at.start)) return undefined;
  return { ...finding, at: siteIn(manifest.evaluation, finding.at) };
}

/** One broken line gives one finding: the syntax error. */
function isOnBrokenLine({ text, evaluation }: Manifest, offset: number): boolean {
  return (evaluation?.file.problems ?? []).some(({ kind, start, end }) => {
    if (kind === "curly-quotes" || kind === "missing-end") return false;
    const lineEnd = text.indexOf("\n", Math.max(start, end - 1));
    return text.lastIndexOf("\n", start - 1) < offset && (lineEnd < 0 || offset <= lineEnd);
  });
}
