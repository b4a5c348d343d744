import { expect, test } from "vitest";
import { findingsInNeovim } from "./harness/neovim.js";

test("Neovim shows a finding in a Pogo script", async () =>
  expect(await findingsInNeovim("scripts/list-pods")).toEqual([
    { line: 7, code: expect.stringMatching(/^pragma\//), message: expect.stringContaining("minutes") },
  ]));

test("Neovim shows the findings in a Podfile", async () =>
  expect(await findingsInNeovim("Trailhead/Podfile")).toContainEqual({
    line: 7,
    code: "version/npm-requirement",
    message: expect.stringContaining("'~> 5.9'"),
  }));
