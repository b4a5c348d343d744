import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const having = (text) => ({ only: "lock/unreadable-manifest", files: { "/Pods/Manifest.lock": text } });

test.each([
  ["has an unresolved merge conflict", "<<<<<<< HEAD\n"],
  ["is damaged", ""],
])("says that it %s", (fault, text) =>
  checkDiagnostics(
    having(text),
    `
target 'App'
#      ^^^^^ error lock/unreadable-manifest: Pods/Manifest.lock ${fault}, so pod install fails. Delete that file and run pod install.
`,
  ),
);

test("accepts a sound one", () => checkDiagnostics(having("COCOAPODS: 1.16.2\n"), "target 'App'"));

test("is silent if the Podfile may delete it", () =>
  checkDiagnostics(having(""), "system 'rm -rf Pods'\ntarget 'App'"));
