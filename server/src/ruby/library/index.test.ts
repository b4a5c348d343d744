// What a real Ruby cannot answer. The rest is in answers.test.ts.

import { expect, test } from "vitest";
import { podfileOf, resultOf } from "../../testing/ruby.js";

test("values from JSON remember their place in the file", () => {
  const files = { "/app/package.json": '{"version": "1.2.3"}' };
  const { result } = podfileOf("JSON.parse(File.read('package.json'))['version']", { files }).evaluation;
  expect(result.origin).toEqual({ path: "/app/package.json", start: 12, end: 19 });
});

test("versions compare by their numbers", () => {
  expect(resultOf("Gem::Version.new('1.10') > Gem::Version.new('1.9')")).toBe("true");
});
