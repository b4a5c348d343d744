import type { Project } from "../../base/query/project.js";
import { isExcludedBySetting } from "../../base/settings/exclude.js";
import { applyEdits } from "../../base/text/span.js";
import { counted } from "../../base/text/words.js";
import { indentationUnit } from "../../edits/ruby.js";
import { format as formattingEdits } from "../../features/formatting/index.js";
import { openFile } from "../../features/index.js";
import { rewriteFile } from "../../workspace/rewrite.js";
import { type Arguments, type Command, ExitStatus, UsageError } from "../command.js";
import { collectFiles, displayPath } from "../paths.js";
import { eachFile, openSession, warnOfBrokenSettings } from "../session.js";
import { escapeControls, print, warn } from "../terminal.js";

const UNITS = new Map([
  ["2", "  "],
  ["4", "    "],
  ["tab", "\t"],
]);

type Outcome = "unchanged" | "changed" | "failed";

export const format: Command = {
  flags: {
    check: { help: "Change nothing, and exit with 1 if a file is not formatted" },
    indent: { value: [...UNITS.keys()], help: "One level of indentation; by default, each file's own" },
  },

  async run(given) {
    const store = openSession(given);
    const found = collectFiles(store.project, given.operands, ["podfile", "podspec"]);
    if (found.length === 0) throw new UsageError("found no Podfile or podspec.");
    warnOfBrokenSettings(store.project, found);
    const files = found.filter((path) => !isExcludedBySetting(store.project, path));

    const counts = { unchanged: 0, changed: 0, failed: 0 };
    for (const path of eachFile(store, files)) {
      const outcome = await formatFile(store.project, path, given);
      counts[outcome]++;
      // Other paths may lead to the same file.
      if (outcome === "changed" && !given.has("check")) store.rescan();
    }
    const verb = given.has("check") ? "would change" : "changed";
    print(`${counts.changed} of ${counted(files.length, "file")} ${verb}.`);
    if (counts.failed > 0) return ExitStatus.couldNotRun;
    return given.has("check") && counts.changed > 0 ? ExitStatus.foundErrors : ExitStatus.fine;
  },
};

async function formatFile(project: Project, path: string, given: Arguments): Promise<Outcome> {
  const fail = (reason: string): Outcome => {
    warn(`cannot format ${displayPath(path)}: ${reason}.`);
    return "failed";
  };
  const file = openFile(project, path);
  if (!file) return fail("it cannot be read as text. Run podls check to see why");
  const edits = formattingEdits(file, UNITS.get(given.value("indent") ?? "") ?? unitOf(file.text));
  if (!edits) return fail("it has a syntax error. Run podls check to see it");
  if (edits.length === 0) return "unchanged";

  const refusal = given.has("check")
    ? undefined
    : await rewriteFile(path, file.text, applyEdits(file.text, edits));
  if (refusal) return fail(refusal);
  print(escapeControls(displayPath(path)));
  return "changed";
}

/** Three spaces are more likely a mistake than a style. */
function unitOf(text: string): string {
  const own = indentationUnit(text);
  return [...UNITS.values()].includes(own) ? own : "  ";
}
