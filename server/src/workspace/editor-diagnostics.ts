import { dirname } from "pathe";
import { cached } from "../base/query/project.js";
import { isInPackage } from "../published/dependencies.js";
import { chosenSeverity, type Diagnostic, diagnosticsOf } from "../rules/check.js";

/**
 * As an editor shows them. The podspec of an npm or Flutter package ships inside that package and never
 * reaches a spec repo, so what matters only for publishing is a mere hint there.
 */
export const editorDiagnosticsOf = cached((project, path): readonly Diagnostic[] =>
  diagnosticsOf(project, path).map((diagnostic) => {
    const isMoot = diagnostic.onlyForPublishing && isInPackage(project, { directory: dirname(path) });
    const isChosen = chosenSeverity(project.settings(path), diagnostic.code) !== undefined;
    return isMoot && !isChosen ? { ...diagnostic, severity: "hint" } : diagnostic;
  }),
);
