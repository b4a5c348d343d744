import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "version" };
const podspec = { ...options, path: "/Kit.podspec" };

test("warns only where digits are lost", () =>
  checkDiagnostics(
    options,
    `
platform :ios, 15.0
pod 'A', 1.10
#        ^^^^ warning version/unquoted-number: Without quotes, the version 1.10 for A is a number, and so means 1.1. Write '1.10'.
pod 'B', 1.2
`,
  ));

test("is an error where the linter wants text", () =>
  checkDiagnostics(
    podspec,
    `
Pod::Spec.new do |s|
  s.version = 1.0
#             ^^^ error version/unquoted-number: Without quotes, the version 1.0 for the pod is a number, and CocoaPods needs a string. Write '1.0'.
  s.swift_versions = [5.0]
end
`,
  ));

test("quotes the digits as written", () =>
  checkFix(options, "v = 10.10\nplatform :osx, v", "v = '10.10'\nplatform :osx, v"));

test("is silent on an unknown number", () => checkDiagnostics(options, "pod 'A', %x(cat VERSION).to_f"));
