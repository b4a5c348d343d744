import { dirname, join } from "pathe";
import { ancestors } from "../base/paths.js";
import { cached, isFile, type Project } from "../base/project.js";
import { chosenSeverity, type Diagnostic, diagnosticsOf } from "../rules/check.js";

/**
 * As an editor shows them. The podspec of an npm or Flutter package ships inside that package and never
 * reaches a spec repo, so what matters only for publishing is a mere hint there.
 */
export const editorDiagnosticsOf = cached((project, path): readonly Diagnostic[] =>
  diagnosticsOf(project, path).map((diagnostic) => {
    const isMoot = diagnostic.onlyForPublishing && belongsToPackage(project, path);
    const isChosen = chosenSeverity(project.settings(path), diagnostic.code) !== undefined;
    return isMoot && !isChosen ? { ...diagnostic, severity: "hint" } : diagnostic;
  }),
);

function belongsToPackage(project: Project, podspec: string): boolean {
  return [...ancestors(dirname(podspec))]
    .slice(0, 3)
    .some((directory) =>
      ["package.json", "pubspec.yaml"].some((name) => isFile(project, join(directory, name))),
    );
}
