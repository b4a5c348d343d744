import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-member" };

const hook = (lines, pods = ["Logger"]) => withPods(pods, `post_install do |installer|${lines}end\n`);

test("says what each object lacks, and what was meant", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
config.buildSettings
       ^^^^^^^^^^^^^ error podfile/hook-member: A build configuration has no buildSettings. Did you mean build_settings?
installer.targets
          ^^^^^^^ error podfile/hook-member: The installer has no targets. Did you mean pods_project.targets?
target.frobnicate
       ^^^^^^^^^^ error podfile/hook-member: The target Logger has no frobnicate.
config.build_settings('Debug')
       ^^^^^^^^^^^^^^ error podfile/hook-member: build_settings of a build configuration is given 1 argument, but takes 0.
installer.pod_targets.first.build_configurations
                            ^^^^^^^^^^^^^^^^^^^^ error podfile/hook-member: PodTarget has no build_configurations to call. …
installer.project
          ^^^^^^^ error podfile/hook-member: installer.project was removed. Write installer.pods_project instead.
`,
    ),
  ));

test("names the pod whose target has no product", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger", "Binary"],
      `
puts target.product_type
            ^^^^^^^^^^^^ error podfile/hook-member: The target Binary has nothing to compile, so it has no product_type. Check respond_to?(:product_type) first.
`,
    ),
  ));

test("warns of a typo in a branch that is not taken", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
target.deploymentTarget if target.name == 'Absent'
       ^^^^^^^^^^^^^^^^ warning podfile/hook-member: … Did you mean deployment_target?
`,
    ),
  ));

test("reports the Pods project before it exists", () =>
  checkDiagnostics(
    { ...HOOK_APP, only: ["podfile/hook-member", "podfile/hook-nil"] },
    withPods(
      ["Logger"],
      `
pre_install { |installer| installer.pods_project.targets }
                                    ^^^^^^^^^^^^ error podfile/hook-member: pods_project is still nil in pre_install. Move this to post_install.
`,
    ),
  ));

test.each([
  "target.product_type if target.respond_to?(:product_type)",
  "target.product_type if target.is_a?(Xcodeproj::Project::Object::PBXNativeTarget)",
  "target.product_type if defined?(target.product_type)",
  "target.try(:product_type)",
  "target.define_singleton_method(:quiet!) { nil }; target.quiet!",
  "target.product_type rescue nil",
  "installer.send(:root_specs)",
  "target.add_system_libraries(['z'])",
  "`ls`.frobnicate",
])("is silent on %s", (line) => checkDiagnostics(options, inEachConfiguration(["Binary"], line)));

test("takes the bare names in instance_eval for the object's own", () =>
  checkDiagnostics(
    { ...HOOK_APP, only: ["podfile/hook-member", "podfile/undefined-name"] },
    inEachConfiguration(["Logger"], "target.instance_eval { puts build_configurations }"),
  ));

test("is silent about what a reopened class adds", () =>
  checkDiagnostics(
    options,
    `
class Xcodeproj::Project::Object::AbstractTarget
  def quiet!; end
end
${inEachConfiguration(["Logger"], "target.quiet!")}`,
  ));

test.each([
  ["installer.generated_projects.targets", "installer.generated_projects.flat_map(&:targets)"],
  [
    "installer.pods_project.targets.select { |t| t.product_type == 'x' }",
    "installer.pods_project.targets.select { |t| t.respond_to?(:product_type) && t.product_type == 'x' }",
  ],
  [
    "installer.pods_project.build_settings['A'] = 'B'",
    "installer.pods_project.build_configurations.each do |config|\n    config.build_settings['A'] = 'B'\n  end",
  ],
  ["installer.pods_project.target", "installer.pods_project.targets"],
])("fixes %s", (before, after) =>
  checkFix(options, hook(`\n  ${before}\n`, ["Binary"]), hook(`\n  ${after}\n`, ["Binary"])),
);

test("reports any unknown member of a plugin's context", () =>
  checkDiagnostics(
    { ...options, path: "/cocoapods_plugin.rb" },
    `
Pod::HooksManager.register('a', :pre_install) { |context| context.pod_targets }
#                                                                 ^^^^^^^^^^^ error podfile/hook-member: PreInstallContext has no pod_targets.
`,
  ));

test.each([
  "post_install { |installer| installer.pods_project.targets }",
  "pre_install { |installer| puts installer.pods_project }",
  "post_install { |installer| installer.project if installer.respond_to?(:project) }",
])("accepts members that exist, may exist or are checked first: %j", (text) =>
  checkDiagnostics(options, text),
);

test("accepts the methods of every Ruby object", () =>
  checkDiagnostics(
    { ...options, path: "/cocoapods_plugin.rb" },
    "Pod::HooksManager.register('a', :pre_install) { |context| context.inspect }",
  ));

test("is silent on an unknown receiver", () =>
  checkDiagnostics(options, "post_install { |installer| %x(ls).project }"));

test('offers the safe fix "Change to pods_project"', () =>
  checkFix(options, "post_install { |i| i.project }", "post_install { |i| i.pods_project }", {
    title: "Change to pods_project",
    safe: true,
  }));

test('offers the fix "Change to pods_project"', () =>
  checkFix(options, "post_install { |i| i.pod_project }", "post_install { |i| i.pods_project }", {
    title: "Change to pods_project",
    safe: false,
  }));
