import { integratesTargets } from "../../install/xcode-targets.js";
import { isCertain } from "../../manifests/certainty.js";
import { entriesOf } from "../../manifests/statement.js";
import { type Integration, knowsAllTargets } from "./inputs.js";

/** Returns the names of all build configurations, or undefined if any is unknown. */
export function configurationNames(integration: Integration): string[] | undefined {
  const { podfile, userTargets } = integration;
  const maps = podfile.directives
    .filter(({ name }) => name === "project" || name === "xcodeproj")
    .flatMap(({ args }) => args[1] ?? []);
  if (!maps.every(isCertain)) return undefined;
  const mapped = maps.flatMap(entriesOf).flatMap(({ name }) => name ?? []);
  if (integratesTargets(podfile) === false) return mapped.length > 0 ? mapped : ["Debug", "Release"];
  if (userTargets.length === 0 || !knowsAllTargets(integration)) return undefined;
  return [
    ...new Set([
      ...userTargets.flatMap(({ native }) => native.configurations.map(({ name }) => name)),
      ...mapped,
    ]),
  ];
}
