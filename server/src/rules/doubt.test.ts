import { test } from "vitest";
import { locate } from "../base/text/span.js";
import { itemsOf, textOf } from "../manifests/statement.js";
import { walk } from "../ruby/syntax/walk.js";
import { checkDiagnostics } from "../testing/fixture.js";
import { manifests, podfiles } from "./inputs.js";
import { defineRule } from "./rule.js";

/** These rules check nothing before they report. */
function careless(on, places) {
  const check = (input) => places(input).map((at) => ({ at, message: "Wrong." }));
  return { rules: [defineRule({ id: "a/b", severity: "error", summary: "", on, check })] };
}

const onEveryRequirement = careless(podfiles, ({ pods }) =>
  pods.flatMap(({ statement }) => itemsOf(statement.args[1]).map(({ at }) => at)),
);

test("a finding on an unknown or assumed value is dropped", () =>
  checkDiagnostics(
    onEveryRequirement,
    `
pod 'A', \`cat VERSION\`
pod 'B', ENV.fetch('V', '1')
pod 'C', ENV.fetch('V', [1, 2])
pod 'D', [ENV['V'].to_s, '1']
#                        ^^^ error a/b
`,
  ));

test("a finding in code that may not run is toned down, also where a helper runs twice", () =>
  checkDiagnostics(
    onEveryRequirement,
    `
pod 'A', '1' if false
#        ^^^ warning a/b
def kit(version) = pod('B', version)
#                           ^^^^^^^ warning a/b
kit ENV.fetch('V', '1')
kit '2' if \`uname\` == ''
`,
  ));

test("a finding on a piece of syntax has the reach of that code", () =>
  checkDiagnostics(
    {
      path: "/Kit.podspec",
      ...careless(manifests, ({ path, evaluation }) =>
        walk(evaluation.file.body).flatMap((node) => (node.kind === "integer" ? locate(path, node) : [])),
      ),
    },
    `
puts 1
#    ^ error a/b
puts 2 if ENV['A']
#    ^ information a/b
`,
  ));

test("a finding on a failure has its reach, and is dropped if the failure is assumed", () =>
  checkDiagnostics(
    careless(podfiles, ({ evaluation }) => evaluation.failures.map(({ at }) => at)),
    `
nil.split
#   ^^^^^ error a/b
nil.split if false
#   ^^^^^ warning a/b
ENV['A'].split
`,
  ));

test("the plain accessors give no assumed value", () =>
  checkDiagnostics(
    careless(podfiles, ({ pods }) =>
      pods.filter((pod) => textOf(pod.requirements[0])).map((pod) => pod.nameAt),
    ),
    `
pod 'A', ENV.fetch('V', '1')
pod 'B', ENV['V'] || '1'
#   ^^^ error a/b
`,
  ));
