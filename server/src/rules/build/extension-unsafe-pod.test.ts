import { expect, test } from "vitest";
import { hookSetting, inApp, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const CODE = "extension-unsafe-pod";
const targets = { App: { embeds: ["Widget"] }, Widget: { type: "app-extension" } };
const pods = { Charts: { source_files: "*.swift" }, "React-Core": {} };
const appWith = (source) => inApp(CODE, { pods, targets, files: { "/Pods/Charts/Charts.swift": source } });
const CALL = "#if os(iOS)\nUIApplication.shared.open(url)\n#endif";
const nested = (pod, lines = "") => podfileWith(`pod '${pod}'\ntarget 'Widget' do\n${lines}\nend`);

test("reports an extension that inherits such a pod", () =>
  checkDiagnostics(
    appWith(CALL),
    nested(
      "Charts",
      `#      ^^^^^^^^ warning build/${CODE}: The extension Widget inherits Charts, whose code calls UIApplication's shared instance, so the build fails with "not available on iOS (App Extension)". Move this block out of App, to the top level.`,
    ),
  ));

test("knows React Native's core, also where the extension lists it", async () =>
  expect(await diagnosticsIn(appWith(""), nested("Charts", "pod 'React-Core'"))).toMatchObject([
    { message: expect.stringMatching(/uses React-Core, .* Keep it out of this target\.$/) },
  ]));

test.each([
  "// UIApplication.shared",
  'print("UIApplication.shared")',
  "@available(iOSApplicationExtension, unavailable)\nfunc open() { UIApplication.shared.open(url) }",
  "#if !WIDGET\nUIApplication.shared.open(url)\n#endif",
])("accepts %s", (source) => checkDiagnostics(appWith(source), nested("Charts")));

test.each([
  nested("Charts", "inherit! :search_paths"),
  nested("Charts") + hookSetting("APPLICATION_EXTENSION_API_ONLY", "'NO'"),
  nested("Charts") + UNREAD_HOOK,
])("is silent on %s", (text) => checkDiagnostics(appWith(CALL), text));
