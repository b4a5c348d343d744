import type { TextDocument } from "vscode";
import type { DocumentSelector } from "vscode-languageclient/node";
import { fileKindOf, PODFILE_NAMES, SETTINGS_FILE_NAME } from "../../server/src/base/file-kind.js";
import { looksLikePogoScript } from "../../server/src/pragmas/detect.js";

/** Manifests are selected by file name, since they share the language `ruby` with unrelated files. */
export const MANIFESTS = named(...PODFILE_NAMES, "*.podspec");

export const DOCUMENTS: DocumentSelector = [
  ...MANIFESTS,
  ...named("*.podspec.json", "Podfile.lock", "Manifest.lock", "cocoapods_plugin.rb", SETTINGS_FILE_NAME),
  // These show the findings that their libraries cause.
  ...named("package.json", "pubspec.yaml"),
  // Any PHP file may gain a pragma. The server says nothing about one that has none.
  { scheme: "file", language: "php" },
];

export function needsServer(document: TextDocument): boolean {
  if (document.uri.scheme !== "file") return false;
  const kind = fileKindOf(document.uri.path, () => document.lineAt(0).text);
  return kind === "script" ? looksLikePogoScript(document.getText()) : kind !== undefined;
}

function named(...names: string[]): { scheme: string; pattern: string }[] {
  return names.map((name) => ({ scheme: "file", pattern: `**/${name}` }));
}
