import { expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { ownDependenciesAt } from "./dependencies.js";

const KIT = `Pod::Spec.new do |s|
  s.name = 'Kit'
  s.default_subspec = 'Core'
  s.subspec 'Core' do |core|
    core.dependency 'Logger', '~> 1.0'
    core.subspec('Cache') { |cache| cache.dependency 'Disk' }
  end
  s.subspec 'UI' do |ui|
    ui.dependency 'Kit/Core'
    ui.dependency 'Logger', '>= 1.2'
    ui.ios.dependency 'Touch'
    ui.osx.dependency 'Mouse'
  end
  s.test_spec { |tests| tests.dependency 'Mocks' }
end`;

/** Lists the dependencies of the target App, with `…` for unknown requirements. */
function dependenciesOf(lines, podspec = KIT) {
  const files = { "/Podfile": `target 'App' do\n${lines}\nend\n`, "/Kit.podspec": podspec };
  const [, { dependencies, isComplete }] = ownDependenciesAt(memoryProject(files), "/Podfile");
  const printed = dependencies.map(({ name, requirements = ["…"] }) => [name, ...requirements].join(" "));
  return { dependencies: printed.sort(), isComplete };
}

test.each([
  ["pod 'A', '> 1', '< 2'", ["A > 1 < 2"]],
  ["pod 'A', '1.0', :subspecs => %w[Core UI]", ["A/Core 1.0", "A/UI 1.0"]],
  ["pod 'A', :testspecs => ['Tests']", ["A", "A/Tests"]],
  ["pod 'A', %x(cat VERSION)", ["A …"]],
  ["pod 'A' if ENV['A']", []],
])("lists the pod line %j", (lines, dependencies) =>
  expect(dependenciesOf(lines)).toEqual({ dependencies, isComplete: true }),
);

test.each([
  ["platform :ios; podspec", ["Disk", "Logger >= 1.2", "Logger ~> 1.0", "Mocks", "Touch"]],
  ["platform :osx; podspec :name => 'Kit'", ["Disk", "Logger >= 1.2", "Logger ~> 1.0", "Mocks", "Mouse"]],
  ["platform :ios; podspec :subspec => 'Core'", ["Disk", "Logger ~> 1.0"]],
  [
    "platform :ios; podspec :subspecs => ['UI', 'Tests'], :subspec => 'Core'",
    ["Logger >= 1.2", "Mocks", "Touch"],
  ],
  ["platform :ios; pod 'A'; podspec :path => 'Kit.podspec', :subspec => 'Tests'", ["A", "Mocks"]],
])("takes what the chosen specs need on the platform, but not the pod itself: %j", (lines, dependencies) =>
  expect(dependenciesOf(lines)).toEqual({ dependencies, isComplete: true }),
);

test.each([
  ["the file is missing", "podspec :name => 'Other'"],
  ["the path is unknown", "podspec :path => %x(cat PATH)"],
  ["the subspec is missing", "podspec :subspec => 'Other'"],
  ["the subspec is unknown", "podspec :subspec => %x(cat SUBSPEC)"],
  ["the list of subspecs is unknown", "podspec :subspecs => %x(cat SUBSPECS).split"],
  ["the platform is unknown", "platform %x(cat PLATFORM).to_sym; podspec"],
  ["a dependency is unknown", "podspec", KIT.replace("'Disk'", "%x(cat NAME)")],
])("is incomplete where %s", (_, lines, podspec) =>
  expect(dependenciesOf(`pod 'A'; ${lines}`, podspec)).toEqual({ dependencies: ["A"], isComplete: false }),
);

test("places a podspec's dependencies at the directive, and leaves out targets that may not exist", () => {
  const files = {
    "/Podfile": "podspec :subspec => 'Tests'\ntarget 'App' if ENV['APP']",
    "/Kit.podspec": KIT,
  };
  expect(ownDependenciesAt(memoryProject(files), "/Podfile")).toMatchObject([
    { dependencies: [{ name: "Mocks", at: { path: "/Podfile", start: 0, end: 7 } }] },
  ]);
});
