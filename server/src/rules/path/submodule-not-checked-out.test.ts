import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const files = {
  "/app/.git/HEAD": "",
  "/app/.gitmodules": '[submodule "a"]\r\n\tpath = Vendor/A\r\n[submodule "b"]\r\n\tpath = "Vendor/B"\r\n',
  "/app/LICENSE": "",
  "/app/Sources/A.m": "",
};
const podfile = { only: ["path", "project"], path: "/app/Podfile", files };
const podspec = { only: "path", path: "/app/Kit.podspec", files };

test("one note stands for all pods, scripts and projects in submodules", () =>
  checkDiagnostics(
    podfile,
    `
pod 'A', :path => 'Vendor/A'
#                 ^^^^^^^^^^ information path/submodule-not-checked-out: The submodule Vendor/A and 1 other are not checked out, so podls cannot check what comes from there. Run git submodule update --init --recursive.
pod 'B', :podspec => 'Vendor/B/B.podspec'
podspec :path => 'Vendor/B/B.podspec'
require_relative 'Vendor/B/setup'
target('App') { project 'Vendor/A/App' }
`,
  ));

test("one note stands for all files of a podspec", () =>
  checkDiagnostics(
    podspec,
    `
Pod::Spec.new do |s|
  s.source_files = 'Vendor/*/Sources/*.m'
#                  ^^^^^^^^^^^^^^^^^^^^^^ information path/submodule-not-checked-out: The submodule Vendor/A is not checked out…
  s.resources = 'Vendor/A/a.png'
  s.module_map = 'Vendor/A/module.modulemap'
  s.license = { :file => 'Vendor/A/LICENSE' }
  s.preserve_paths = 'Scripts/*'
#                    ^^^^^^^^^^^ error path/no-matching-files
end
`,
  ));

test("a wrong path into a submodule that is checked out is an error", () =>
  checkDiagnostics(
    { ...podfile, files: { ...files, "/app/Vendor/A/README": "" } },
    `
pod 'A', :path => 'Vendor/A'
#                 ^^^^^^^^^^ error path/missing-podspec
`,
  ));

test("says nothing of an unknown path, or of a branch that is not taken", () =>
  checkDiagnostics(
    podfile,
    "pod 'A', :path => ENV.fetch('A', 'Vendor/A')\npod 'B', :path => 'Vendor/B' if false",
  ));
