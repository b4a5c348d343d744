import { basename, dirname, join } from "pathe";
import { fileKindOf } from "../../base/file-kind.js";
import { linesOf } from "../../base/text/line-index.js";
import { isFile, type Project } from "../../base/query/project.js";
import type { Store } from "../../base/query/store.js";
import { isExcludedBySetting } from "../../base/settings/exclude.js";
import { podfilePathIn } from "../../manifests/neighbors.js";
import { diagnosticsOf } from "../../rules/check.js";
import { fixAll } from "../../rules/fix-all.js";
import { RULES } from "../../rules/index.js";
import type { Rule } from "../../rules/rule.js";
import { rewriteFile } from "../../workspace/rewrite.js";
import { type Command, ExitStatus } from "../command.js";
import { collectFiles, displayPath } from "../paths.js";
import { githubReport } from "../report/github.js";
import { jsonReport } from "../report/json.js";
import { type Format, placeOf, type Reported, type ReportedUnchecked, toReported } from "../report/report.js";
import { sarifReport } from "../report/sarif.js";
import { textReport } from "../report/text.js";
import { eachFile, openSession, settingsFilesOf } from "../session.js";
import { print, warn } from "../terminal.js";
import { type Unchecked, uncheckedFolder, uncheckedIn } from "../unchecked/index.js";

const FORMATS: Record<string, Format> = {
  text: textReport,
  json: jsonReport,
  sarif: sarifReport,
  github: githubReport,
};

export const check = {
  flags: {
    format: { value: Object.keys(FORMATS), help: "How to report; text by default" },
    fix: { help: "Apply the safe fixes, then report what is left" },
    strict: { help: "Fail on warnings too" },
    deployment: { help: "Judge as pod install --deployment would" },
    "require-sources": { help: "Exit with 2 if a spec repo that is needed cannot be read" },
  },

  async run(given, rules = RULES) {
    const store = openSession(given);
    const unchecked: ReportedUnchecked[] = [];
    const linesIn = (path: string) => linesOf(store.project, path);
    const addUnchecked = ({ kind, at, message }: Unchecked) =>
      unchecked.push({ kind, message, place: placeOf(at, linesIn(at.path)) });
    const named = collectFiles(store.project, given.operands, undefined, (folder) =>
      addUnchecked(uncheckedFolder(folder)),
    );
    const isIncluded = (path: string) => !isExcludedBySetting(store.project, path);
    const own = named.flatMap((path) => [path, ...lockfileBeside(store.project, path)]);
    const fixable = new Set([...settingsFilesOf(store.project, named), ...own]);
    const files = [
      ...new Set([...fixable, ...named.flatMap((path) => deployedPodfile(store.project, path))]),
    ].filter(isIncluded);

    // All fixes come first, since one file's fix can settle another's finding.
    let couldNotFix = false;
    for (const path of eachFile(store, given.has("fix") ? [...fixable] : [])) {
      if (!(await fixFile(store, path, rules))) couldNotFix = true;
    }

    const findings: Reported[] = [];
    for (const path of eachFile(store, files)) {
      const diagnostics = await store.settle((project) => diagnosticsOf(project, path, rules));
      for (const diagnostic of diagnostics) findings.push(toReported(diagnostic, linesIn));
      const omissions = await store.settle((project) => uncheckedIn(project, path, diagnostics));
      omissions.forEach(addUnchecked);
    }

    const lacksSource = given.has("require-sources") && unchecked.some(({ kind }) => kind === "source");
    const hasFailed = couldNotFix || lacksSource;
    const format = FORMATS[given.value("format") ?? ""] ?? textReport;
    print(format({ findings, unchecked, hasFailed, fileCount: files.length, rules }));
    if (lacksSource) warn("a spec repo could not be read, and --require-sources asks for all of them.");
    if (hasFailed) return ExitStatus.couldNotRun;
    const failing = given.has("strict") ? ["error", "warning"] : ["error"];
    return findings.some(({ severity }) => failing.includes(severity))
      ? ExitStatus.foundErrors
      : ExitStatus.fine;
  },
} satisfies Command;

/** Whether a lockfile would change is mostly found on the lines of its Podfile. */
function deployedPodfile(project: Project, path: string): string[] {
  if (basename(path) !== "Podfile.lock" || !project.settings(path).deployment) return [];
  const podfile = podfilePathIn(project, dirname(path));
  return podfile ? [podfile] : [];
}

function lockfileBeside(project: Project, path: string): string[] {
  const lockfile = join(dirname(path), "Podfile.lock");
  return fileKindOf(path) === "podfile" && isFile(project, lockfile) ? [lockfile] : [];
}

/** Applies the safe fixes to a file. Returns false if they could not be written. */
async function fixFile(store: Store, path: string, rules: readonly Rule[]): Promise<boolean> {
  const { text } = store.project.read(path);
  if (text === undefined) return true;
  const fixed = await fixAll(text, (repaired) => {
    store.setUnsaved(path, repaired === text ? undefined : repaired);
    return store.settle((project) => diagnosticsOf(project, path, rules));
  });
  store.setUnsaved(path, undefined);
  if (fixed === text) return true;
  const refusal = await rewriteFile(path, text, fixed);
  store.fileChanged(path);
  // Other paths may lead to the same file.
  store.rescan();
  warn(refusal ? `cannot fix ${displayPath(path)}: ${refusal}.` : `fixed ${displayPath(path)}`);
  return !refusal;
}
