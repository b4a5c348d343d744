import { abridged } from "../../base/text/words.js";
import type { XcodeBuildPhase } from "../../manifests/xcode/index.js";
import { defineRule } from "../rule.js";
import { apps, hooksMention, targetLine } from "./app.js";
import { severityOf } from "./xcode-in-use.js";

const EMBED = { name: "Embed Foundation Extensions", copies: "Widget.appex" };
const THIN = { name: "Thin Binary", reads: "${TARGET_BUILD_DIR}/${INFOPLIST_PATH}" };

export const embeddingCycle = defineRule({
  id: "build/embedding-cycle",
  severity: "information",
  summary: "An extension or watch app is embedded after a script that reads the app's built Info.plist.",
  explanation:
    "Since Xcode 15 this order has been reported as a cycle, mostly with Flutter's Thin Binary phase and Crashlytics' script. CocoaPods often gets the blame, but is not the cause. It is a note because the trigger was read from Xcode's traces, and not confirmed.",
  example: {
    wrong: { "App.xcodeproj": { App: { phases: [THIN, EMBED] } } },
    right: { "App.xcodeproj": { App: { phases: [EMBED, THIN] } } },
  },
  toolOutput: ["Cycle inside {target}; building could produce unreliable results"],
  on: apps,

  *check(app) {
    if (severityOf(app.xcode, "embedding-after-script") !== "warning") return;
    for (const target of app.userTargets) {
      const { buildPhases } = target.aggregate.user.native;
      const script = buildPhases.find(readsInfoPlist);
      const embedding = script && buildPhases.slice(buildPhases.indexOf(script)).find(embedsProduct);
      if (
        !embedding ||
        hooksMention(app, /build_phases\.(move|insert|sort|unshift|delete)|Embed (Foundation|App|Watch)/)
      )
        continue;
      const [late, early] = [abridged(embedding.name), abridged(script.name)];
      yield {
        at: targetLine(app, target),
        message: `${late} comes after the script ${early}, which reads the built Info.plist. Xcode 15 and later may fail with "Cycle inside ${target.name}". In the target's Build Phases, drag it above that script.`,
        related: [
          { at: script.location, message: `${early} is defined here.` },
          { at: embedding.location, message: `${late} is defined here.` },
        ],
      };
    }
  },
});

function readsInfoPlist({ kind, inputPaths, isOnlyForInstalling }: XcodeBuildPhase): boolean {
  return (
    kind === "script" && !isOnlyForInstalling && inputPaths.some((path) => path.includes("INFOPLIST_PATH"))
  );
}

function embedsProduct({ kind, files, isOnlyForInstalling }: XcodeBuildPhase): boolean {
  return kind === "copy" && !isOnlyForInstalling && files.some(({ name }) => /\.(appex|app)$/.test(name));
}
