import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { podls } from "./harness.js";

test("the README's sample is what podls says about the examples", () => {
  const [, command, sample] = /^\$ node dist\/podls\.js (.*)\n([^`]*)/m.exec(
    readFileSync("README.md", "utf8"),
  );
  const { stdout } = podls(sandbox({}), command.split(" "), { cwd: process.cwd() });
  // The README wraps long lines.
  expect(stdout).toBe(sample.replaceAll("\n  ", " "));
});
