import { counted } from "../../base/text/words.js";
import { signatureOf } from "../../schema/describe.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import { missingColon } from "../missing-colon.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const wrongArguments = defineRule({
  id: "podfile/wrong-arguments",
  severity: "error",
  summary: "A directive is given too few or too many arguments.",
  example: {
    wrong: "inhibit_all_warnings! true",
    right: "inhibit_all_warnings!",
  },
  toolOutput: ["Invalid `Podfile` file: wrong number of arguments", "A dependency requires a name"],
  on: podfiles,

  *check({ directives, pods, evaluation }) {
    // A pod line takes any number of arguments after the name.
    const nameless = pods.map(({ statement }) => statement).filter(({ args }) => args.length === 0);
    for (const { name, node, args, at, hasUnknownSplat, hasBlock } of [...directives, ...nameless]) {
      const directive = DIRECTIVES.get(name);
      if (!directive || hasUnknownSplat || missingColon(evaluation.file.body, node)) continue;
      const { parameters } = directive;
      const missing = parameters.filter(({ optional, repeats }) => !optional && !repeats)[args.length];
      // A target's options have a finding of their own.
      const most = parameters.some(({ repeats }) => repeats)
        ? Infinity
        : parameters.length + Number(name === "target");
      if (missing) {
        yield { at, message: `${name} needs its ${missing.name}, as in ${signatureOf(directive)}.` };
      } else if (args.length > most) {
        const takes = most === 0 ? "no arguments" : `at most ${counted(parameters.length, "argument")}`;
        yield { at: args[most]?.at ?? at, message: `${name} takes ${takes}.` };
      } else if (name === "abstract_target" && !hasBlock) {
        yield {
          at,
          severity: "warning",
          message: "This abstract_target has no block, so it does nothing.",
        };
      }
    }
  },
});
