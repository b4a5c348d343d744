import { removeStatement } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const repeatedPlatform = defineRule({
  id: "podfile/repeated-platform",
  severity: "error",
  summary: "A target, or the top level, has a second `platform`.",
  on: podfiles,

  *check({ text, targets }) {
    for (const { directives } of targets) {
      const [first, ...others] = directives.filter(
        ({ name, reach }) => name === "platform" && reach === "taken",
      );
      for (const { at, node } of others) {
        yield {
          at,
          message:
            "The platform is already set here. For a second platform, put each platform line inside its own target.",
          related: first ? [{ at: first.at, message: "It is first set here." }] : [],
          fixes:
            node && node !== first?.node
              ? [{ title: "Remove the line", edits: [removeStatement(text, node)] }]
              : [],
        };
      }
    }
  },
});
