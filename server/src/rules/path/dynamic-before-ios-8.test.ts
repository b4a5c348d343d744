import { test } from "vitest";
import { DYNAMIC_BINARY, STATIC_BINARY } from "../../testing/binaries.js";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const having = (binary) => ({
  only: "path/dynamic-before-ios-8",
  path: "/Kit.podspec",
  files: { "/Geo.framework/Geo": binary },
});
const vendoring = (platform) =>
  completePodspec(`s.platform = ${platform}\ns.vendored_frameworks = 'Geo.framework'`);

test.each([":ios, '7.0'", ":ios"])("reports the platform %s", (platform) =>
  checkDiagnostics(
    having(DYNAMIC_BINARY),
    completePodspec(`
s.platform = ${platform}
s.vendored_frameworks = 'Geo.framework'
#                       ^^^^^^^^^^^^^^^ error path/dynamic-before-ios-8: Geo.framework is dynamic, which needs iOS 8 or newer. Set ios.deployment_target to at least 8.0.
`),
  ),
);

test.each([":ios, '8.0'", ":osx, '10.7'", ":ios, %x(cat VERSION)"])(
  "is silent on the platform %s",
  (platform) => checkDiagnostics(having(DYNAMIC_BINARY), vendoring(platform)),
);

test("accepts a static framework", () => checkDiagnostics(having(STATIC_BINARY), vendoring(":ios, '7.0'")));
