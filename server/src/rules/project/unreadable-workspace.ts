import { basename, join } from "pathe";
import { resolve, spelledAsOnDisk } from "../../base/paths.js";
import { mergeConflictsIn } from "../../base/text/merge-markers.js";
import { confinedTo } from "../../base/trust/confined.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { type Integration, integrations, nameOfTarget } from "./inputs.js";

const ROOT_ELEMENT_END = /<\/Workspace\s*>|<Workspace\b[^<>]*\/>/;

export const unreadableWorkspace = defineRule({
  id: "project/unreadable-workspace",
  severity: "error",
  summary: "The workspace's `contents.xcworkspacedata` has a merge conflict or is cut off.",
  explanation: "`pod install` fails at its last step. It writes a new workspace if there is none.",
  example: {
    wrong: {
      "App.xcworkspace/contents.xcworkspacedata": `
        <Workspace version="1.0">
        <<<<<<< HEAD
          <FileRef location="group:App.xcodeproj"/>
        =======
        >>>>>>> main
        </Workspace>
      `,
    },
    right: {
      "App.xcworkspace/contents.xcworkspacedata": `
        <Workspace version="1.0">
          <FileRef location="group:App.xcodeproj"/>
        </Workspace>
      `,
    },
  },
  toolOutput: ["REXML::ParseException", "No close tag for /Workspace"],
  on: integrations,

  *check(integration, unconfined) {
    const { podfile, xcodeProjects } = integration;
    const workspace = workspaceOf(integration);
    if (!workspace || !xcodeProjects[0] || podfile.evaluation.changesFiles) return;
    const project = confinedTo(unconfined, podfile.directory);
    const path = spelledAsOnDisk(project, join(workspace, "contents.xcworkspacedata"));
    const { text } = project.read(path);
    if (text === undefined) return;
    const conflict = mergeConflictsIn(text)[0]?.start ?? -1;
    if (conflict < 0 && ROOT_ELEMENT_END.test(text)) return;
    const offset = conflict < 0 ? text.length : conflict;
    yield {
      at: nameOfTarget(podfile, xcodeProjects[0].target),
      message: `CocoaPods cannot open ${basename(workspace)}: its contents.xcworkspacedata ${conflict < 0 ? "is cut off" : "has an unresolved merge conflict"}. Repair it, or delete the workspace and let pod install write a new one.`,
      related: [{ at: { path, start: offset, end: offset }, message: "The problem is here." }],
    };
  },
});

/** Returns the path of the workspace that CocoaPods updates, or undefined if that is unknown. */
function workspaceOf({ podfile, xcodeProjects }: Integration): string | undefined {
  const line = podfile.directives.findLast(({ name }) => name === "workspace");
  if (line) {
    const written = line.reach === "taken" ? textOf(line.args[0]) : undefined;
    return written && resolve(podfile.directory, `${written.replace(/\.xcworkspace\/?$/, "")}.xcworkspace`);
  }
  const [only, other] = xcodeProjects;
  if (!only || other || podfile.root.hasUnreadCode) return undefined;
  return join(podfile.directory, `${basename(only.xcode.path, ".xcodeproj")}.xcworkspace`);
}
