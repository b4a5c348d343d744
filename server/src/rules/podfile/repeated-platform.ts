import { removeStatement } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const repeatedPlatform = defineRule({
  id: "podfile/repeated-platform",
  severity: "error",
  summary: "A target, or the top level, has a second `platform`.",
  example: {
    wrong: `
      platform :ios, '15.0'
      platform :osx, '12.0'
    `,
    right: `
      target 'App' do
        platform :ios, '15.0'
      end

      target 'MacApp' do
        platform :osx, '12.0'
      end
    `,
    files: { "App.xcodeproj": { App: {}, MacApp: {} } },
  },
  toolOutput: ["The target `{target}` already has a platform set"],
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
