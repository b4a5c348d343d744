import { factsOf } from "../manifests/specification/facts.js";
import type { Spec } from "../manifests/specification/spec.js";
import type { Deprecation } from "./model.js";

/** What a podspec itself says. A cached one may be older than the deprecation: see `Catalog.deprecation`. */
export function deprecationOf(spec: Spec | undefined): Deprecation | undefined {
  const facts = spec && factsOf(spec);
  return facts?.deprecated ? { successor: facts.successor } : undefined;
}
