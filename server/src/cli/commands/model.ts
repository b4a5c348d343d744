import { linesOf } from "../../base/text/line-index.js";
import type { Project } from "../../base/query/project.js";
import { manifestAt } from "../../manifests/index.js";
import { podfileToJson } from "../../manifests/podfile/json.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { collectFiles, displayPath } from "../paths.js";
import { eachFile, openSession, warnOfBrokenSettings } from "../session.js";
import { escapedJson, print } from "../terminal.js";

export const model: Command = {
  flags: {},

  run(given) {
    if (given.operands.length === 0)
      throw new UsageError("name a Podfile or podspec, as in podls model Podfile.");
    const store = openSession(given);
    const files = collectFiles(store.project, given.operands, ["podfile", "podspec", "podspec-json"]);
    warnOfBrokenSettings(store.project, files);
    for (const path of eachFile(store, files)) {
      print(escapedJson({ file: displayPath(path), ...modelOf(store.project, path) }));
    }
    return Promise.resolve(ExitStatus.fine);
  },
};

function modelOf(project: Project, path: string): object {
  const manifest = manifestAt(project, path);
  if (!manifest || manifest.kind === "plugin") {
    return { complete: false, value: {}, unknown: [{ line: 1, reason: "the file cannot be read as text" }] };
  }
  const lines = linesOf(project, path);
  const gaps = manifest.gaps.map(({ at, reason }) => ({ line: lines.lineAt(at.start) + 1, reason }));
  const unknown = [...new Map(gaps.map((gap) => [`${gap.line} ${gap.reason}`, gap])).values()];
  const value = manifest.kind === "podfile" ? podfileToJson(manifest) : manifest.json;
  return { complete: unknown.length === 0, value, unknown };
}
