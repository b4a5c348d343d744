import type { Pod, Podfile } from "../../manifests/podfile/index.js";
import { textOf } from "../../manifests/statement.js";
import { isCertain } from "../../ruby/values/deep.js";

/** The taken pods of which all is known. */
export function surePods({ pods }: Podfile): Pod[] {
  return pods.filter(
    ({ reach, origin, statement }) =>
      reach === "taken" && origin.kind !== "unknown" && statement.args.every(({ value }) => isCertain(value)),
  );
}

/** For comparing, and for messages. Empty for a published pod. */
export function externalSourceOf({ origin, sourceOptions }: Pod): string {
  const options = origin.kind === "spec-repo" ? [] : sourceOptions;
  return options
    .map(({ name, value }) => `:${name} => '${textOf(value) ?? "…"}'`)
    .sort()
    .join(", ");
}
