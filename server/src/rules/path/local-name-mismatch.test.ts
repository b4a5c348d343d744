import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = {
  "/Kit/Kit.podspec": completePodspec("s.name = 'MyKit'"),
  "/MyKit/MyKit.podspec": completePodspec("s.name = 'MyKit'"),
  "/Vague/Vague.podspec": completePodspec("s.name = %x(cat NAME)"),
};
const options = { only: "path/local-name-mismatch", files };

test("names both names", () =>
  checkDiagnostics(
    options,
    `
pod 'Kit', :path => 'Kit'
#   ^^^^^ error path/local-name-mismatch: Kit/Kit.podspec names its pod MyKit, not Kit. The pod line, the podspec's name and its file name must agree.
`,
  ));

test.each(["pod 'MyKit', :path => 'MyKit'", "pod 'MyKit/Core', :path => 'MyKit'"])(
  "accepts the pod and its subspecs: %j",
  (text) => checkDiagnostics(options, text),
);

test.each(["pod 'Vague', :path => 'Vague'", "pod 'Kit', :path => \"Kit#{ENV['SUFFIX']}\""])(
  "is silent where a name or path is unknown: %j",
  (text) => checkDiagnostics(options, text),
);
