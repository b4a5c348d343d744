import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-raises" };

test("reports a raise that is reached, and notes one behind a variable", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
pre_install { |installer| raise 'Set TEAM.' unless ENV['TEAM'] }
                          ^^^^^ information podfile/hook-raises: With the files and environment variables that podls sees, pre_install stops the install here: Set TEAM.
post_install { |installer| raise 'Too many pods.' if installer.pod_targets.size > 0 }
                           ^^^^^ error podfile/hook-raises: post_install stops the install here: Too many pods.
`,
    ),
  ));

test.each([
  "raise 'No pods.' if installer.pod_targets.empty?",
  "raise 'It failed.' unless system('./generate')",
  "begin; raise 'No.'; rescue => error; puts error; end",
  "adjust(installer) if defined?(adjust)",
])("is silent on %s", (line) =>
  checkDiagnostics(options, withPods(["Logger"], `post_install do |installer|\n  ${line}\nend\n`)),
);

const STATIC_CHECK = `
#- /check.rb
class Pod::Installer
  alias_method :unchecked, :run_podfile_post_install_hooks
  def run_podfile_post_install_hooks
    raise 'Link dynamically.' if aggregate_targets.any? { |each| each.target_definition.build_type.static? }
    unchecked
  end
end
`;
const checked = (lines) => withPods(["Logger"], `require_relative 'check'\n${lines}`) + STATIC_CHECK;

test("reports a check that a script puts before post_install", () =>
  checkDiagnostics(
    options,
    checked(`use_frameworks! :linkage => :static
post_install { |installer| }
^^^^^^^^^^^^ error podfile/hook-raises: A script stops the install before post_install: Link dynamically.
`),
  ));

test("only warns where a variable has switched the check on", () =>
  checkDiagnostics(
    options,
    checked(`$checks = true unless ENV['PROBE']
post_install { |installer| }
^^^^^^^^^^^^ warning podfile/hook-raises: With the files and environment variables that podls sees, a script stops the install before post_install: Link dynamically.
`).replace("if aggregate_targets", "if $checks && aggregate_targets"),
  ));

test("is silent on a check that asks for a variable", () =>
  checkDiagnostics(
    options,
    checked("post_install { |installer| }\n").replace(/if aggregate_targets.*/, "unless ENV['TOKEN']"),
  ));

test.each(["use_frameworks!", "use_frameworks! if ENV['USE_FRAMEWORKS']"])(
  "is silent where such a check may pass: %s",
  (line) => checkDiagnostics(options, checked(`${line}\npost_install { |installer| }\n`)),
);

test("reports a lambda without a parameter", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
post_install(&-> { puts 'Done.' })
^^^^^^^^^^^^ error podfile/hook-raises: post_install passes the installer, but this lambda takes 0 arguments. Give it one parameter.
`,
    ),
  ));

const buildType = (constant) =>
  withPods(
    ["Logger"],
    `pre_install do |installer|\n  pod = installer.pod_targets.first\n  def pod.build_type = ${constant}.static_library\nend\n`,
  );

test("corrects the constant that CocoaPods moved", () =>
  checkFix(options, buildType("Pod::Target::BuildType"), buildType("Pod::BuildType")));

test.each([
  ["config.build_settings[:ENABLE_BITCODE] = 'NO'", "config.build_settings['ENABLE_BITCODE'] = 'NO'"],
  [
    "config.build_settings.merge!('ENABLE_BITCODE': 'NO')",
    "config.build_settings.merge!('ENABLE_BITCODE' => 'NO')",
  ],
])("turns the symbol in %s into a string", (before, after) =>
  checkFix(options, inEachConfiguration(["Logger"], before), inEachConfiguration(["Logger"], after)),
);
