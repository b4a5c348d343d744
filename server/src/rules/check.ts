import { reportFailure } from "../base/failures.js";
import { fileKindOf } from "../base/file-kind.js";
import { withLineEndsOf } from "../base/text/line-ends.js";
import { linesOf } from "../base/text/line-index.js";
import { memoize, memoizeWeak } from "../base/memo.js";
import type { Project } from "../base/query/project.js";
import { isExcludedBySetting } from "../base/settings/exclude.js";
import type { Settings, Severity } from "../base/settings/settings.js";
import { fileTooLarge } from "./syntax/file-too-large.js";
import { unreadableFile } from "./syntax/unreadable-file.js";
import { IGNORE_MARK, ignoredIn, patternsFor } from "./ignore.js";
import { RULES } from "./index.js";
import type { Fix } from "../edits/fix.js";
import type { Finding, Rule } from "./rule.js";
import { allowForUnlintable } from "./unlintable.js";

/** A diagnostic is a finding as it is shown, with its code and final severity. */
export interface Diagnostic extends Finding {
  readonly code: string;
  readonly severity: Severity;
  readonly fixes: readonly Fix[];
}

/** Returns all diagnostics of a file, in the order of its text. */
export function diagnosticsOf(project: Project, path: string, rules = RULES): readonly Diagnostic[] {
  return project.query(queryFor(rules), path);
}

const ABOUT_UNREADABLE = [unreadableFile, fileTooLarge];

const queryFor = memoizeWeak((rules: readonly Rule[]) => (project: Project, path: string) => {
  if (isExcludedBySetting(project, path)) return [];
  const isReadable = project.read(path).text !== undefined;
  return applyRules(project, path, isReadable ? rules : ABOUT_UNREADABLE);
});

export function applyRules(project: Project, path: string, rules: readonly Rule[]): readonly Diagnostic[] {
  const kind = fileKindOf(path, () => project.read(path).text);
  if (!kind) return [];
  const settings = project.settings(path);
  const diagnostics: Diagnostic[] = [];
  const hasChoices = Object.keys(settings.rules).length > 0;
  const text = project.read(path).text ?? "";
  const inputs = new Map<unknown, unknown>();
  for (const rule of rulesByKind(rules)(kind)) {
    const chosen = hasChoices ? chosenSeverity(settings, rule.id) : undefined;
    if (chosen === "off") continue;
    try {
      for (const found of rule.run(project, path, inputs)) {
        const finding = allowForUnlintable(project, rule, {
          ...found,
          severity: found.severity ?? rule.severity,
        });
        const severity = chosen ?? finding.severity;
        if (finding.at.path === path) diagnostics.push(toDiagnostic(finding, rule, severity, text));
      }
    } catch (error) {
      reportFailure(`${rule.id} in ${path}`, error);
    }
  }
  if (diagnostics.length === 0) return diagnostics;

  const isIgnored = text.includes(IGNORE_MARK) ? ignoredIn(linesOf(project, path)) : undefined;
  return withoutRepeats(diagnostics.filter(({ code, at }) => !isIgnored?.(code, at.start))).sort(
    (a, b) =>
      a.at.start - b.at.start || a.at.end - b.at.end || Number(a.code > b.code) - Number(a.code < b.code),
  );
}

const rulesByKind = memoizeWeak((rules: readonly Rule[]) =>
  memoize((kind) => rules.filter(({ kinds }) => kinds.some((each) => each === kind))),
);

/** Returns the severity that the `rules` setting gives a code, if any. */
export function chosenSeverity({ rules }: Settings, code: string): Severity | "off" | undefined {
  return patternsFor(code)
    .map((pattern) => rules[pattern])
    .find(Boolean);
}

function toDiagnostic(finding: Finding, rule: Rule, severity: Severity, text: string): Diagnostic {
  const start = Math.max(0, Math.min(finding.at.start, text.length));
  const end = Math.max(start, Math.min(finding.at.end, text.length));
  // The rule's own verdict counts here, whatever severity the user has chosen to see.
  const fileFails = finding.severity === "error" && !finding.onlyForPublishing;
  const fixes = (finding.fixes ?? []).map((fix) =>
    "edits" in fix
      ? { ...fix, edits: withLineEndsOf(text, fix.edits), safe: fix.safe && (fileFails || fix.breaksNothing) }
      : fix,
  );
  return { ...finding, at: { path: finding.at.path, start, end }, code: rule.id, severity, fixes };
}

/** A helper that several targets call gives the same finding once for each. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ at, code, severity, message }) => {
    const key = `${at.start} ${at.end} ${severity} ${code} ${message}`;
    return !seen.has(key) && seen.add(key);
  });
}
