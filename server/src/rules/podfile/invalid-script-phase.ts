import { listOf } from "../../base/text/words.js";
import { kindOf } from "../../manifests/certainty.js";
import { entriesOf, entryNamed, textOf } from "../../manifests/statement.js";
import { SCRIPT_PHASE_KEYS } from "../../schema/podfile/index.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";
import { callsOf } from "../../manifests/podfile/calls.js";

export const invalidScriptPhase = defineRule({
  id: "podfile/invalid-script-phase",
  severity: "error",
  summary: "A `script_phase` lacks its `:name` or `:script`, or repeats a name within its target.",
  example: {
    wrong: `
      target 'App' do
        script_phase :script => 'swiftlint'
      end
    `,
    right: `
      target 'App' do
        script_phase :name => 'Lint', :script => 'swiftlint'
      end
    `,
  },
  toolOutput: [
    "Missing required shell script phase options `{options}`",
    "Script phase with name `{name}` name already present for target",
  ],
  on: podfiles,

  *check(podfile) {
    const calls = callsOf(podfile, "script_phase");
    const nameOf = (index: number): string | undefined =>
      textOf(entryNamed(calls[index]?.args[0], "name")?.value);
    for (const [
      index,
      {
        args: [options],
        at,
        reach,
        target,
      },
    ] of calls.entries()) {
      const keys = entriesOf(options).map(({ name }) => name);
      if (
        kindOf(options) !== "hash" ||
        keys.some((key) => !SCRIPT_PHASE_KEYS.some(({ name }) => name === key))
      )
        continue;
      const missing = ["name", "script"].filter((key) => !keys.includes(key));
      if (missing.length > 0)
        yield { at, message: `script_phase needs ${listOf(missing.map((key) => `:${key}`))}.` };
      const name = nameOf(index);
      const first = calls.findIndex(
        (other, position) => other.target === target && other.reach === "taken" && nameOf(position) === name,
      );
      if (name !== undefined && reach === "taken" && first < index) {
        yield {
          at,
          message: `${target.name} already has a script phase named ${name}. Give this one another name.`,
        };
      }
    }
  },
});
