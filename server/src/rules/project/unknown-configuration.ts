import { closestWord, listOf } from "../../base/text/words.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { literalOf, textOf } from "../../manifests/statement.js";
import { replaceString } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { configurationNames } from "./configuration-names.js";
import { integrations } from "./inputs.js";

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
