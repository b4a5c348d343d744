import { dirname, join } from "pathe";
import { lineStart, nextLineStart } from "../../ruby/syntax/lines.js";
import { defineRule } from "../rule.js";
import { podfileLocks, RUN_INSTALL } from "./inputs.js";

export const outOfSync = defineRule({
  id: "lock/out-of-sync",
  severity: "warning",
  summary: "Pods/Manifest.lock differs from Podfile.lock.",
  explanation:
    "Xcode's build fails until `pod install` has run. This is common after a pull or a change of branch.",
  example: {
    given: "`pod install` updates `Pods`.",
    files: {
      "Podfile.lock": `
        PODS:
          - Logger (2.0.0)
      `,
    },
    wrong: {
      "Pods/Manifest.lock": `
        PODS:
          - Logger (1.2.0)
      `,
    },
    right: {
      "Pods/Manifest.lock": `
        PODS:
          - Logger (2.0.0)
      `,
    },
  },
  toolOutput: ["The sandbox is not in sync with the Podfile.lock"],
  on: podfileLocks,

  *check({ path }, project) {
    const manifestPath = join(dirname(path), "Pods/Manifest.lock");
    const [{ text }, { text: installed }] = [project.read(path), project.read(manifestPath)];
    if (text === undefined || installed === undefined || text === installed) return;
    let offset = 0;
    while (text[offset] === installed[offset]) offset++;
    const lineAt = (content: string) => {
      const start = lineStart(content, offset);
      return { start, end: start + content.slice(start, nextLineStart(content, offset)).trimEnd().length };
    };
    const isLineEnds = text.replaceAll("\r", "") === installed.replaceAll("\r", "");
    yield {
      at: { path, ...lineAt(text) },
      message: `Pods/Manifest.lock differs from Podfile.lock ${isLineEnds ? "in its line endings" : "from here on"}, so the Xcode build will fail. Run pod install.`,
      related: [{ at: { path: manifestPath, ...lineAt(installed) }, message: "This is what is installed." }],
      fixes: [RUN_INSTALL],
    };
  },
});
