import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/scheme-action", path: "/Kit.podspec" };
const withAction = (key) => completePodspec(`s.scheme = { :build_configurations => { ${key} => 'Debug' } }`);

test("lists the actions", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.scheme = { :build_configurations => { 'Profile' => 'Debug' } }
#                                       ^^^^^^^^^ error podspec/scheme-action: Profile is not a scheme action. Use Run, Test, Analyze or Archive.
`),
  ));

test.each(["'run'", "'Launch'"])("changes %s to Run", (key) =>
  checkFix(options, withAction(key), withAction("'Run'")),
);

test.each(["'Test'", ":Run", "%x(action)"])("is silent on %s", (key) =>
  checkDiagnostics(options, withAction(key)),
);
