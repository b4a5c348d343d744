import { closestWord, listOf } from "../../base/text/words.js";
import { isCertain } from "../../manifests/certainty.js";
import { integratesTargets } from "../../install/xcode-targets.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { entriesOf, literalOf, textOf } from "../../manifests/statement.js";
import { replaceString } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { type Integration, integrations, knowsAllTargets } from "./inputs.js";

export const unknownConfiguration = defineRule({
  id: "project/unknown-configuration",
  severity: "error",
  summary: "A pod's `:configurations` names a build configuration that no target has.",
  example: {
    wrong: "pod 'Logger', :configurations => ['Development']",
    right: "pod 'Logger', :configurations => ['Debug']",
  },
  toolOutput: [
    "Unknown configuration whitelisted: {configuration}",
    "Unknown configurations whitelisted: {configurations}",
  ],
  on: integrations,

  *check(integration) {
    const { text, pods } = integration.podfile;
    const names = configurationNames(integration);
    const known = new Set(names?.map((name) => name.toLowerCase()));
    for (const pod of names ? pods : []) {
      for (const written of configurationsOf(pod)) {
        const name = textOf(written);
        if (name === undefined || known.has(name.toLowerCase())) continue;
        const close = closestWord(name, names ?? []);
        const literal = literalOf(written);
        yield {
          at: written.at,
          message: `There is no build configuration named ${name}. The project has ${listOf(names ?? [])}.`,
          fixes:
            close && literal
              ? [{ title: `Change to ${close}`, edits: [replaceString(text, literal, close)] }]
              : [],
        };
      }
    }
  },
});

/** Returns the names of all build configurations, or undefined if any is unknown. */
function configurationNames(integration: Integration): string[] | undefined {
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
