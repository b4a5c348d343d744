import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/bundle-name", path: "/Kit.podspec" };

test("reports a list of patterns", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.resource_bundles = ['Assets/*']
#                    ^^^^^^^^^^^^ error podspec/bundle-name: resource_bundles takes a hash from bundle names to patterns, so CocoaPods takes these patterns for names and crashes. Write { 'Name' => [...] }, or use resources.
`),
  ));

test("reports a slash in a key", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.resource_bundles = { 'Kit/UI' => 'Assets/*' }
#                      ^^^^^^^^ error podspec/bundle-name: Kit/UI cannot be the name of a bundle in resource_bundles, since it has a slash.
`),
  ));

test.each(["{ 'Kit' => 'Assets/*' }", "[['Kit', 'Assets/*']]", "[%x(ls)]"])("is silent on %s", (value) =>
  checkDiagnostics(options, completePodspec(`s.resource_bundles = ${value}`)),
);
