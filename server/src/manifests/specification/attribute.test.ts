import { expect, test } from "vitest";
import { effectiveValue } from "./attribute.js";
import { specFromJson } from "./spec.js";

const kit = specFromJson({
  name: "Kit",
  module_name: "TheKit",
  frameworks: "Foundation",
  source_files: "Kit/*.m",
  requires_arc: true,
  pod_target_xcconfig: { FLAGS: "-a" },
  ios: { frameworks: ["UIKit"] },
  subspecs: [
    { name: "Core", frameworks: "WebKit", requires_arc: false, pod_target_xcconfig: { FLAGS: "-b" } },
  ],
  testspecs: [{ name: "Tests", pod_target_xcconfig: { FLAGS: "-t" } }],
});

test.each([
  ["Kit/Core", "frameworks", "ios", ["Foundation", "UIKit", "WebKit"]],
  ["Kit/Core", "frameworks", "osx", ["Foundation", "WebKit"]],
  ["Kit/Core", "requires_arc", "ios", false],
  ["Kit/Core", "module_name", "ios", "TheKit"],
  ["Kit/Core", "source_files", "ios", undefined],
  ["Kit", "source_files", "ios", ["Kit/*.m"]],
  ["Kit/Core", "pod_target_xcconfig", "ios", { FLAGS: "-a -b" }],
  ["Kit/Tests", "pod_target_xcconfig", "ios", { FLAGS: "-t" }],
])("%s has %s on %s", (name, attribute, platform, value) => {
  expect(effectiveValue(kit.find(name), attribute, platform)).toEqual(value);
});
