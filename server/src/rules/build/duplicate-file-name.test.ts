import { expect, test } from "vitest";
import { inApp, inLibrary, podfileWith } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const CODE = "duplicate-file-name";
const ALL = "s.source_files = 'Sources/**/*'";
const marked = (message) =>
  completePodspec(`${ALL}\n#                ^^^^^^^^^^^^^^ warning build/${CODE}: ${message}`);
const headers = inLibrary(CODE, ["Kit.m", "A/Row.h", "B/Row.h"]);

test("reports Swift files of one name", () =>
  checkDiagnostics(
    inLibrary(CODE, ["Row.swift", "Cell.swift", "Old/Row.swift", "Old/Cell.swift"]),
    marked(
      'The pod has Cell.swift in both Sources and Sources/Old, so it fails with "filename Cell.swift used twice". The same goes for 1 other name. Rename or exclude one.',
    ),
  ));

test("reports public headers of one name", () =>
  checkDiagnostics(
    headers,
    marked("The pod has Row.h in both Sources/A and Sources/B, … or set header_mappings_dir."),
  ));

test("names the XCFramework that a pattern reaches into", () =>
  checkDiagnostics(
    inLibrary(CODE, ["Kit.m", "P.xcframework/ios/P.h", "P.xcframework/simulator/P.h"]),
    marked("… Narrow source_files, so that it does not reach into P.xcframework."),
  ));

test.each([
  "s.header_mappings_dir = 'Sources'",
  "s.header_mappings_dir = 'Sources' if ENV['USE_FRAMEWORKS']",
  "s.public_header_files = 'Sources/A/*.h'",
  "s.private_header_files = 'Sources/B/*.h'",
  "s.project_header_files = 'Sources/B/*.h'",
  "s.exclude_files = `ls`",
])("accepts the headers with %s", (line) => checkDiagnostics(headers, completePodspec(`${ALL}\n${line}`)));

test("compares only subspecs that are installed together", async () => {
  const options = inLibrary(CODE, ["A/Row.swift", "B/Row.swift"]);
  const subspecs = ["A", "B"]
    .map((name) => `s.subspec('${name}') { |it| it.source_files = 'Sources/${name}' }`)
    .join("\n");
  expect(await diagnosticsIn(options, completePodspec(subspecs))).toHaveLength(1);
  expect(await diagnosticsIn(options, completePodspec(`s.default_subspec = 'A'\n${subspecs}`))).toEqual([]);
});

test("reports the headers of a downloaded pod only as a framework", async () => {
  const files = { "/Pods/Charts/A/Row.h": "", "/Pods/Charts/B/Row.h": "", "/Pods/Charts/B/Row.m": "" };
  const app = inApp(CODE, { pods: { Charts: { source_files: "**/*.{h,m}" } }, files });
  expect(await diagnosticsIn(app, podfileWith("use_frameworks!\npod 'Charts'"))).toHaveLength(1);
  expect(await diagnosticsIn(app, podfileWith("pod 'Charts'"))).toEqual([]);
});

test("accepts a pod of headers alone, as React Native's prebuilt ones are", () => {
  const podspec = completePodspec("s.source_files = '**/*.{h}'");
  const files = { "/kit/Kit.podspec": podspec, "/kit/A/Row.h": "", "/kit/B/Row.h": "" };
  return checkDiagnostics(inApp(CODE, { files }), podfileWith("use_frameworks!\npod 'Kit', :path => 'kit'"));
});
