import { chmodSync, chownSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { buildStandIn } from "../support/stand-in-bundle.js";
import { podls } from "./harness.js";

const bundle = await buildStandIn();
const fix = (box) => podls(box, ["check", "--fix"], { bundle });

test("applies safe fixes until none is left, and a second run changes nothing", () => {
  const box = sandbox({ Podfile: "ANCIENT ODD OLD\n" });
  expect(fix(box)).toMatchObject({
    stdout: expect.stringContaining("1 warning."),
    stderr: "podls: fixed Podfile\n",
  });
  expect(String(box.read("Podfile"))).toBe("new\nline ODD new\nline\n");
  const { mtimeMs } = statSync(box.path("Podfile"));
  expect(fix(box).stderr).toBe("");
  expect(statSync(box.path("Podfile")).mtimeMs).toBe(mtimeMs);
  expect(readdirSync(box.root)).toEqual(["Podfile"]);
});

test("leaves a file alone whose fixes undo each other", () => {
  const box = sandbox({ Podfile: "TICK" });
  expect(fix(box).stderr).toBe("");
  expect(String(box.read("Podfile"))).toBe("TICK");
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE with a mark", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE without one", (text) => Buffer.from(text, "utf16le").swap16()],
  ["a legacy code page", (text) => Buffer.from(text, "latin1")],
])("keeps %s, and CRLF", (_, save) => {
  const box = sandbox({ Podfile: save("# café \x81\x93\r\nOLD\r\n") });
  fix(box);
  expect(box.read("Podfile")).toEqual(save("# café \x81\x93\r\nnew\r\nline\r\n"));
});

test.skipIf(process.platform === "win32")("keeps the owner, the mode and a link", () => {
  const box = sandbox({ "shared/original": "OLD" });
  // Only root can give a file away.
  if (process.getuid() === 0) chownSync(box.path("shared/original"), 1234, 4321);
  chmodSync(box.path("shared/original"), 0o775);
  const { uid, gid, mode } = statSync(box.path("shared/original"));
  symlinkSync("shared/original", box.path("Podfile"));
  fix(box);
  expect(String(box.read("shared/original"))).toBe("new\nline");
  expect(lstatSync(box.path("Podfile")).isSymbolicLink()).toBe(true);
  expect(statSync(box.path("Podfile"))).toMatchObject({ uid, gid, mode });
});
