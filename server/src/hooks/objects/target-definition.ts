import { hasConditionalFrameworks } from "../../manifests/podfile/calls.js";
import { podfileAt } from "../../manifests/podfile/index.js";
import { linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { boolean, type Value } from "../../ruby/values/value.js";
import { buildTypeNamed } from "../build-types.js";
import type { Aggregate } from "../plan/index.js";
import type { HookState } from "../state.js";
import { PartialObject, text } from "./model-object.js";

/** Returns a `target` block of the Podfile as a hook sees it. */
export function targetDefinition(state: HookState, aggregate: Aggregate, platform: Value): Value {
  return new PartialObject("Pod::Podfile::TargetDefinition", {
    name: text(aggregate.request.target.name),
    label: text(aggregate.label),
    platform,
    ...linkageReaders(state, aggregate),
  });
}

function linkageReaders({ project, plan }: HookState, { request }: Aggregate): Record<string, Value> {
  const linkage = linkageOf(request.target);
  if (linkage === UNKNOWN) return {};
  // Templates turn frameworks on by a variable, which may well be set where the install runs.
  const written = podfileAt(project, plan.podfile.path);
  const hasSwitch = written && hasConditionalFrameworks(written);
  if (hasSwitch && (!linkage.statement || linkage.statement.isAssumed)) return {};
  return {
    build_type: buildTypeNamed(`${linkage.linkage}_${linkage.packaging}`),
    "uses_frameworks?": boolean(linkage.packaging === "framework"),
  };
}
