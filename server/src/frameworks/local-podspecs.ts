// Loads the podspecs of `:path` and `:podspec` pods, in the process that the Podfile has left.

import { basename, dirname } from "pathe";
import type { Pod } from "../manifests/podfile/index.js";
import { pathFrom, podspecUnder } from "../manifests/podfile/local-podspecs.js";
import { SpecObject } from "../manifests/podspec/dsl.js";
import { resolvableSpec } from "../manifests/podspec/index.js";
import { rootName } from "../manifests/pod-name.js";
import type { Spec } from "../manifests/specification/spec.js";
import { textOf } from "../manifests/statement.js";
import { evaluateLater } from "../ruby/evaluator/evaluate.js";
import type { Failure } from "../ruby/evaluator/evaluation.js";
import { boolean, string, type Value } from "../ruby/values/value.js";
import { type CocoaPodsProcess, stopsInstall } from "./cocoapods-process.js";
import { SandboxObject } from "./host-classes.js";
import { type Package, packageOfPodspec } from "./packages.js";

export interface LoadedPodspec {
  /** The first line, or call in a script, that asks for it. */
  readonly pod: Pod;
  /** As CocoaPods reaches it, which may be through a link that only the overlay has. */
  readonly path: string;
  /** The real folder of the podspec. */
  readonly directory: string;
  readonly exists: boolean;
  readonly package?: Package;
  /** Absent if too little of it is known. */
  readonly spec?: Spec;
  /** This says why it may need more than it says. */
  readonly incompleteReason?: string;
  /** What it raises. */
  readonly failure?: Failure;
}

/** Undefined for a pod from elsewhere, and where its name or path is unknown or private. */
export function loadLocalPodspec(process: CocoaPodsProcess, pod: Pod): LoadedPodspec | undefined {
  const { name, origin, statement } = pod;
  const { files, directory: root } = process.ruby;
  const { project } = files;
  const call = process.calls.get(statement);
  if (!call || name === undefined || (origin.kind !== "path" && origin.kind !== "podspec")) return undefined;
  const written = textOf(origin.option.value);
  if (written === undefined || written.includes("://")) return undefined;
  const { path, exists } = podspecUnder(project, pathFrom(project, root, written), name, origin.kind);
  if (!exists && project.isPrivate(path)) return undefined;

  const found = {
    pod,
    path,
    exists,
    directory: project.realPath(dirname(path)),
    package: packageOfPodspec(project, root, path),
  };
  if (!exists) return found;
  let loaded: Value | undefined;
  const { result, failures } = evaluateLater(call, (later) => {
    loaded = process.loadPodspec(later, path);
    if (!(loaded instanceof SpecObject)) return loaded;
    const sandbox = new SandboxObject(process.classes.Sandbox);
    return later.ask(sandbox, "store_podspec", string(rootName(name)), loaded, boolean(true), boolean(true));
  });
  if (!(loaded instanceof SpecObject)) {
    const reason = loaded?.kind === "unknown" ? loaded.reason : "podls cannot read it";
    return { ...found, failure: failures.find(stopsInstall), incompleteReason: notFullyKnown(path, reason) };
  }
  const isStored = result instanceof SpecObject;
  const { spec, doubt } = resolvableSpec((isStored ? result : loaded).definition);
  const reason = isStored ? doubt : "a script changes it in a way that podls cannot follow";
  return { ...found, spec, incompleteReason: reason && notFullyKnown(path, reason) };
}

function notFullyKnown(path: string, reason: string): string {
  return `${basename(path)} is not fully known: ${reason}`;
}
