import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const release = (version, ...names) => ({
  version,
  summary: "A pod.",
  subspecs: names.map((name) => ({ name })),
});
const files = specRepo({
  Fernwood: [release("1.0", "Core", "Legacy"), release("2.0", "Core", "UI")],
  Prolific: Array.from({ length: 9 }, (_, index) => release(`${index + 1}.0`, "Core")),
});
const options = { only: "resolve/no-such-subspec", files };

test("suggests a subspec, or lists them", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Fernwood/Cor'
#   ^^^^^^^^^^^^^^ error resolve/no-such-subspec: Fernwood 2.0 has no subspec Cor. Did you mean Fernwood/Core?
pod 'Fernwood', :subspecs => ['Core', 'Networking']
#   ^^^^^^^^^^ error resolve/no-such-subspec: Fernwood 2.0 has no subspec Networking. It has Core and UI.
`),
  ));

test("only warns where there are more versions than podls checks", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Prolific/Networking'
#   ^^^^^^^^^^^^^^^^^^^^^ warning resolve/no-such-subspec: Prolific 9.0 has no subspec Networking. It has Core.
`),
  ));

test("accepts a subspec that only an older version has", () =>
  checkDiagnostics(options, inApp("pod 'Fernwood/Legacy'")));

test.each([
  'pod "Fernwood/#{%x(cat SUBSPEC)}"',
  "source 'https://cdn.cocoapods.org/'; source 'https://private.test/'; pod 'Fernwood/Cor'",
])("is silent where the name is unknown, or another source cannot be read: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test('offers the fix "Change to Fernwood/Core"', () =>
  checkFix(options, inApp("pod 'Fernwood/Cor'"), inApp("pod 'Fernwood/Core'"), {
    title: "Change to Fernwood/Core",
    safe: false,
  }));
