import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../../test/support/sandbox.js";
import { podProcess } from "./pod-process.js";

function run(files, words, command = []) {
  const box = sandbox({ "app/ios/Podfile": "", ...files });
  for (const name of Object.keys(files)) chmodSync(box.path(name), 0o755);
  return podProcess(box.path("app/ios"), box.path("app"), words, { command, path: box.path("bin") });
}

test("keeps each argument whole", () => {
  expect(run({ "bin/pod": "" }, ["update", "A; rm -rf ~"])).toEqual({
    program: expect.stringMatching(/bin.pod$/),
    words: ["update", "A; rm -rf ~"],
  });
});

test("goes through Bundler for a Gemfile inside the workspace only", () => {
  expect(run({ "bin/bundle": "", "app/Gemfile": "" }, ["install"]).words).toEqual(["exec", "pod", "install"]);
  expect(run({ "bin/pod": "", Gemfile: "" }, ["install"]).words).toEqual(["install"]);
});

test("the setting wins over Bundler, and names a program on the PATH or in the workspace", () => {
  const files = { "bin/arch": "", "bin/bundle": "", "app/Gemfile": "", "app/tools/pod": "" };
  expect(run(files, ["install"], ["arch", "-x86_64", "pod"])).toEqual({
    program: expect.stringMatching(/bin.arch$/),
    words: ["-x86_64", "pod", "install"],
  });
  expect(run(files, ["install"], ["tools/pod"]).program).toMatch(/app.tools.pod$/);
  expect(run(files, ["install"], ["bundle exec pod"]).problem).toContain("podls.podCommand");
});

test("says what is not installed", () => {
  expect(run({}, ["install"]).problem).toContain("gem install cocoapods");
  expect(run({ "bin/pod": "", "app/Gemfile": "" }, ["install"]).problem).toContain("Bundler");
});

test.each(["--project-directory=/", "${command:quit}"])("refuses the pod name %s", (name) => {
  expect(run({ "bin/pod": "" }, ["update", name])).toHaveProperty("problem");
});
