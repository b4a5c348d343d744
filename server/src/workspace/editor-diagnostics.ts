import { dirname } from "pathe";
import type { Project } from "../base/query/project.js";
import { isInPackage } from "../published/dependencies.js";
import { chosenSeverity, type Diagnostic, diagnosticsOf } from "../rules/check.js";
import type { Rule } from "../rules/rule.js";

/**
 * Returns the findings as an editor shows them. The podspec of an npm or Flutter package ships inside that package
 * and never reaches a spec repo, so what matters only for publishing is a mere hint there.
 */
export function editorDiagnosticsOf(project: Project, path: string, rules: readonly Rule[]): Diagnostic[] {
  return diagnosticsOf(project, path, rules).map((diagnostic) => {
    const isMoot = diagnostic.onlyForPublishing && isInPackage(project, { directory: dirname(path) });
    const isChosen = chosenSeverity(project.settings(path), diagnostic.code) !== undefined;
    return isMoot && !isChosen ? { ...diagnostic, severity: "hint" } : diagnostic;
  });
}
