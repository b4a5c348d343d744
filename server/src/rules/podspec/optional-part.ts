import type { Assignment } from "../../manifests/podspec/assignments.js";

/** Tells whether the assignment is in a subspec, a test or app spec, or the section of one platform. */
export function isOptionalPart({ spec, statement }: Assignment): boolean {
  return spec.parent !== undefined || statement.platform !== undefined;
}
