import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { join, relative } from "pathe";
import { expect, test } from "vitest";
import { Store } from "../../server/src/base/query/store.js";
import { linesOf } from "../../server/src/base/text/line-index.js";
import { diagnosticsOf } from "../../server/src/rules/check.js";
import { memoryHost } from "../../server/src/testing/memory-project.js";
import { findFiles } from "../../server/src/workspace/discovery.js";

const SEVERITIES = ["error", "warning", "information", "hint"];

test.each(casesIn("mistakes"))("finds the mistake in $name, and accepts its correction", async (mistake) => {
  const { file, lines, severity, mentions } = mistake;
  const broken = await findingsIn(mistake, "broken");
  const isExpected = (found) =>
    found.file === file &&
    lines.includes(found.line) &&
    SEVERITIES.indexOf(found.severity) <= SEVERITIES.indexOf(severity) &&
    mentions.every((word) => found.message.includes(word));
  expect(broken.some(isExpected), JSON.stringify(broken)).toBe(true);
  expect(await alarmsIn(mistake, "fixed")).toEqual([]);
});

test.each(casesIn("valid"))("accepts $name", async (valid) => expect(await alarmsIn(valid, ".")).toEqual([]));

function casesIn(kind) {
  const parent = fileURLToPath(new URL(kind, import.meta.url));
  return readdirSync(parent).map((name) => {
    const folder = join(parent, name);
    return { name, folder, ...JSON.parse(readFileSync(join(folder, "case.json"), "utf8")) };
  });
}

/** Only the cases of the build stage were written to be sound in Xcode too. */
async function alarmsIn(testCase, part) {
  const isWarningAllowed = (code) =>
    testCase.mayWarn || (testCase.stage !== "build" && code.startsWith("build/"));
  const found = await findingsIn(testCase, part);
  return found.filter(
    ({ severity, code }) => severity === "error" || (severity === "warning" && !isWarningAllowed(code)),
  );
}

async function findingsIn({ folder }, part) {
  const files = {
    ...filesOf(join(folder, part), "/app"),
    ...filesOf(join(folder, "repos"), "/home/.cocoapods/repos"),
  };
  const store = new Store(memoryHost(files));
  const paths = findFiles(store.project, "/app");
  expect(paths).not.toEqual([]);
  const found = await store.settle((project) => paths.flatMap((path) => diagnosticsOf(project, path)));
  return found.map(({ at, severity, code, message }) => {
    const line = linesOf(store.project, at.path).lineAt(at.start) + 1;
    return { file: relative("/app", at.path), line, severity, code, message };
  });
}

/** The files below a folder, as if they lay below `mount`. */
function filesOf(folder, mount) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [join(mount, name), contentOf(join(folder, name))]));
}

/** A binary file gets one character for each byte. */
function contentOf(path) {
  const bytes = readFileSync(path);
  return bytes.toString(bytes.includes(0) ? "latin1" : "utf8");
}
