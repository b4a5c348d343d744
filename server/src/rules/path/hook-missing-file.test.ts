import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { HOOK_APP, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "path/hook-missing-file" };

const hook = (lines) => withPods(["Logger"], `post_install do |installer|${lines}end\n`);

test("reports files that CocoaPods will not have made", () =>
  checkDiagnostics(
    options,
    hook(`
  File.read('Pods/Flipper/Types.h')
       ^^^^ error path/hook-missing-file: post_install cannot read Pods/Flipper/Types.h: it will not exist, because Flipper is not among the pods. Remove this, or check File.exist? first.
  IO.read('Pods/Target Support Files/Pods-App/Pods-App-frameworks.sh')
     ^^^^ error path/hook-missing-file: … because App has no dynamic frameworks to embed. …
  IO.read('Pods/Target Support Files/Pods-App/Pods-App.staging.xcconfig')
     ^^^^ error path/hook-missing-file: … because App has no configuration named staging. …
`),
  ));

test("warns of a file of the project", () =>
  checkDiagnostics(
    options,
    hook(`
  File.read('Config/Team.txt')
       ^^^^ warning path/hook-missing-file: post_install cannot read Config/Team.txt: there is no such file. Remove this, or check File.exist? first.
`),
  ));

test("reports a copy of a file that belongs to no target", () =>
  checkDiagnostics(
    options,
    hook(`
  FileUtils.cp('Pods/Target Support Files/Pods-Shop/Pods-Shop-acknowledgements.plist', 'Credits.plist')
            ^^ error path/hook-missing-file: … because the install has no target named Pods-Shop. …
`),
  ));

test.each([
  "File.read('Pods/Logger/Logger.h')",
  "File.read('Pods/Target Support Files/Pods-App/Pods-App.debug.xcconfig')",
  "File.read('Pods/Flipper/Types.h') if File.exist?('Pods/Flipper/Types.h')",
  "File.write('Team.txt', 'A'); File.read('Team.txt')",
  "system('./generate'); File.read('Team.txt')",
  "File.read('Podfile.lock')",
])("is silent on %s", (line) => checkDiagnostics(options, hook(`\n  ${line}\n`)));

test("is silent about Pods where some pods are unknown", () =>
  checkDiagnostics({ only: options.only }, hook("\n  File.read('Pods/Flipper/Types.h')\n")));
