import { basename } from "pathe";
import { listOf } from "../../base/text/words.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { addAboveTargets } from "./add-line.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const missingWorkspace = defineRule({
  id: "project/missing-workspace",
  severity: "error",
  summary: "The targets are in several Xcode projects, and no `workspace` line says where to put them.",
  example: {
    files: { "Demo.xcodeproj": { Demo: {} } },
    wrong: `
      target('App') { project 'App' }
      target('Demo') { project 'Demo' }
    `,
    right: `
      workspace 'App'

      target('App') { project 'App' }
      target('Demo') { project 'Demo' }
    `,
  },
  toolOutput: ["Could not automatically select an Xcode workspace"],
  on: integrations,

  *check({ podfile, userTargets }) {
    const isNamed = podfile.directives.some(({ name }) => name === "workspace");
    const [first] = userTargets;
    const other = userTargets.find(({ xcode }) => xcode !== first?.xcode);
    if (!first || !other || isNamed || podfile.targets.some(({ hasUnreadCode }) => hasUnreadCode)) return;
    const names = [first, other].map(({ xcode }) => basename(xcode.path));
    const workspace = quoted(basename(first.xcode.path, ".xcodeproj"), preferredQuote(podfile.text));
    yield {
      at: nameOfTarget(podfile, other.target),
      message: `The Podfile uses both ${listOf(names)}, so it must name a workspace.`,
      fixes: addAboveTargets(podfile, `workspace ${workspace}`),
    };
  },
});
