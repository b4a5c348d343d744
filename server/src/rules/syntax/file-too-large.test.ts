import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const MEGABYTE = 1024 * 1024;
const options = { only: "syntax/file-too-large" };

test("names the limit", async () =>
  expect(await diagnosticsIn(options, "#".repeat(MEGABYTE + 1))).toMatchObject([
    { severity: "warning", message: "Podfile is too large to check: the limit is 1 MB." },
  ]));

test("accepts a file at the limit", () => checkDiagnostics(options, "#".repeat(MEGABYTE)));

test("allows more for a lockfile", () =>
  checkDiagnostics({ ...options, path: "/Podfile.lock" }, "#".repeat(MEGABYTE + 1)));
