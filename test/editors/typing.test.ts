// Files are typed key by key, with VS Code's default settings, and must end up as intended.

import { afterAll, beforeAll, expect, test } from "vitest";
import { specRepo } from "../../server/src/testing/spec-repo.js";
import { xcodeProject } from "../../server/src/testing/xcode-project.js";
import { startVsCode, type VsCode } from "./harness/vscode.js";

const targets = { Orchard: {}, OrchardTests: { type: "bundle.unit-test", embeds: ["Orchard"] } };
const files = {
  ...specRepo(
    { AlamoArgo: "0.4.0", Alamofire: ["4.0.0", "4.0.1"], SDAlertView: "1.0", SDWebImage: "5.1.0" },
    { reposDirectory: "../home/.cocoapods/repos" },
  ),
  ...xcodeProject("Typed/Orchard.xcodeproj", targets),
  "Typed/Podfile": "",
  ...xcodeProject("Template/Orchard.xcodeproj", targets),
  "Template/Podfile": "",
  "Kit/Kit.podspec": "",
  "Kit/LICENSE": "MIT License",
  "Kit/Sources/Kit.swift": "",
};

let code: VsCode;
beforeAll(async () => void (code = await startVsCode({ files })));
afterAll(() => code?.close());

/** Types a line whose last word is the selected suggestion, which must not swallow the Enter key. */
async function typeLine(line: string) {
  await code.type(line);
  await code.waitForSuggestion(line.split(" ").at(-1));
  await code.type("\n");
}

test("a whole Podfile", async () => {
  await code.open("Typed/Podfile");
  await code.type("platform :ios, '15.0'\nuse_frameworks!\n\ntar");
  await code.accept("target");
  await code.accept("Orchard");
  await code.press("Tab");

  await code.type("pod");
  await code.accept("pod");
  await code.waitForSuggestion("SDWebImage");
  await code.type("Alamo");
  await code.accept("Alamofire");
  await code.press("End");
  await code.type(", '");
  await code.accept("~> 4.0");
  await code.press("End");
  await code.type("\npod 'sd");
  await code.accept("SDWebImage");
  await code.press("End");
  await typeLine(", :modular_headers => true");

  await typeLine("\ntarget 'OrchardTests' do");
  await typeLine("inherit! :search_paths");
  await code.type("end");

  expect(await code.savedText()).toBe(`platform :ios, '15.0'
use_frameworks!

target 'Orchard' do
    pod 'Alamofire', '~> 4.0'
    pod 'SDWebImage', :modular_headers => true

    target 'OrchardTests' do
        inherit! :search_paths
    end
end`);
});

test("a whole podspec", async () => {
  await code.open("Kit/Kit.podspec");
  await code.type("Pod::Spec.new do |s|\ns.name = 'Kit'\ns.version = '1.0.0'\ns.sum");
  await code.accept("summary");
  await code.type("Draws charts.");
  await code.press("End");
  await code.type("\ns.homepage = 'https://kit.test'\ns.author = 'Kit'\ns.lic");
  await code.accept("license");
  await code.press("Tab");
  await code.type("\ns.source = { :git => 'https://kit.test/Kit.git', :tag => s.version }\ns.ios.dep");
  await code.accept("deployment_target");
  await code.type("15.0");
  await code.press("End");
  await code.type("\ns.sou");
  await code.accept("source_files");
  await code.press("Tab");
  await code.type("\ns.fra");
  await code.accept("frameworks");
  await code.waitForSuggestion("SystemConfiguration");
  await code.type("UI");
  await code.accept("UIKit");
  await code.press("End");
  await code.type("\ns.dep");
  await code.accept("dependency");
  await code.waitForSuggestion("SDWebImage");
  await code.type("Alamofire");
  // The name is typed in full, so the cursor stays where it is.
  await code.waitForSuggestion("Alamofire");
  await code.page.keyboard.press("Enter");
  await code.press("End");
  await typeLine("\ns.static_framework = true");
  await code.type("end\n");

  expect(await code.savedText()).toBe(`Pod::Spec.new do |s|
    s.name = 'Kit'
    s.version = '1.0.0'
    s.summary = 'Draws charts.'
    s.homepage = 'https://kit.test'
    s.author = 'Kit'
    s.license = { :type => 'MIT', :file => 'LICENSE' }
    s.source = { :git => 'https://kit.test/Kit.git', :tag => s.version }
    s.ios.deployment_target = '15.0'
    s.source_files = 'Sources/**/*.swift'
    s.frameworks = 'UIKit'
    s.dependency 'Alamofire'
    s.static_framework = true
end
`);
});

test("a new Podfile from the template, in which a mistake shows after a pause", async () => {
  await code.open("Template/Podfile");
  await code.type("new");
  await code.accept("New Podfile");
  await code.press("Tab");
  await code.type(", '^4");
  await code.page.locator(".editor-instance .squiggly-error").waitFor();

  expect(await code.savedText()).toBe(`platform :ios, '15.0'
use_frameworks!

target 'Orchard' do
    pod 'Alamofire', '^4'

    target 'OrchardTests' do
        inherit! :search_paths
    end
end
`);
});
