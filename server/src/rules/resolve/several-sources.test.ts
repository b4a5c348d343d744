import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const URL = "https://specs.example.com/";
const files = {
  ...specRepo({ Kit: ["1.0", "2.0"], Log: "1.0" }),
  ...specRepo({ Kit: "1.0", Log: "1.0" }, { url: URL }),
};
const options = { only: "resolve/several-sources", files };
const SOURCES = `source 'https://cdn.cocoapods.org/'\nsource '${URL}'`;

test("gives one finding for the same repos", () =>
  checkDiagnostics(
    options,
    `
${SOURCES}
pod 'Kit'
#   ^^^^^ warning resolve/several-sources: Kit 1.0 is in https://cdn.cocoapods.org/ and ${URL}, and CocoaPods takes the first. Choose one with :source. The same goes for 1 other line.
pod 'Log'
`,
  ));

test.each([
  "pod 'Kit', '2.0'",
  `pod 'Kit', :source => '${URL}'`,
  "pod 'Kit'; install! 'cocoapods', :warn_for_multiple_pod_sources => false",
  "pod 'Kit', %x(cat VERSION)",
  "pod 'Kit'\n#- /Podfile.lock\nPODS:\n  - Kit (1.0)",
])("is silent on %j", (lines) => checkDiagnostics(options, `${SOURCES}\n${lines}`));
