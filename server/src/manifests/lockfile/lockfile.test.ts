import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { mutationsOf, straySpans } from "../../testing/mutations.js";
import * as lock from "./index.js";
import { outlineFromLines } from "./line-reader.js";
import { outlineFromYaml } from "./yaml-reader.js";

const LOCKFILE = `PODS:
  - App (1.10):
    - "Dates+Extra (< 2, > 1)"
    - MacOnly
    - Net/Core (= 2.0)
  - "Dates+Extra (1.5)"
  - Net/Core (2.0):
    - "Dates+Extra"

DEPENDENCIES:
  - App (from \`https://example.test/app.git\`, tag \`1.10\`)
  - Net/Core (~> 2.0)

SPEC REPOS:
  https://specs.example.test/:
    - Net
  trunk:
    - "Dates+Extra"

EXTERNAL SOURCES:
  App:
    :git: https://example.test/app.git
    :tag: '1.10'

CHECKOUT OPTIONS:
  App:
    :commit: 0123

SPEC CHECKSUMS:
  "Dates+Extra": 12e3

PODFILE CHECKSUM: abc

COCOAPODS: 1.10
`;

function read(text) {
  const project = memoryProject({ "/Podfile.lock": text });
  return {
    lockfile: lock.lockfileAt(project, "/Podfile.lock"),
    problems: lock.lockfileProblemsAt(project, "/Podfile.lock"),
    at: ({ start, end }) => text.slice(start, end),
  };
}

test.each([
  ["as written", LOCKFILE],
  ["with CRLF", LOCKFILE.replaceAll("\n", "\r\n")],
  ["with CR", LOCKFILE.replaceAll("\n", "\r")],
  ["with a comment and a folded line", `# Ours\n${LOCKFILE.replace(", tag", ",\n    tag")}`],
  [
    "with unindented lists",
    LOCKFILE.replace("  - App (from", "- App (from").replace("  - Net/Core (~", "- Net/Core (~"),
  ],
])("reads every section %s", (_, text) => {
  const { lockfile, problems, at } = read(text);
  expect(problems).toEqual([]);
  expect(
    [...lockfile.pods.values()].map((pod) => [at(pod.nameSpan), at(pod.versionSpan), pod.rootName]),
  ).toEqual([
    ["App", "1.10", "App"],
    ["Dates+Extra", "1.5", "Dates+Extra"],
    ["Net/Core", "2.0", "Net"],
  ]);
  expect(lockfile.pods.get("App").dependencies.map((each) => each.requirements)).toEqual([
    ["< 2", "> 1"],
    [],
    ["= 2.0"],
  ]);
  expect(lockfile.dependencies).toMatchObject([
    { name: "App", requirements: [], external: "from `https://example.test/app.git`, tag `1.10`" },
    { name: "Net/Core", requirements: ["~> 2.0"], external: undefined },
  ]);
  expect(lockfile.specRepos.get("Net").value.text).toBe("https://specs.example.test/");
  expect(at(lockfile.externalSources.get("App").value.get("tag").span)).toBe("1.10");
  expect(lockfile.checkoutOptions.get("App").value.get("commit").text).toBe("0123");
  expect(lockfile.specChecksums.get("Dates+Extra").value.text).toBe("12e3");
  expect([lockfile.podfileChecksum.text, lockfile.cocoapodsVersion.text]).toEqual(["abc", "1.10"]);
  expect(at(lockfile.headings.get("SPEC REPOS"))).toBe("SPEC REPOS");
});

test("reads the HEAD entries of old lockfiles", () => {
  const { lockfile } = read("PODS:\n  - A (HEAD based on 0.7)\nDEPENDENCIES:\n  - A (HEAD)\n");
  expect(lock.lockedVersion(lockfile, "A")).toBe("0.7");
  expect(lockfile.dependencies[0].requirements).toEqual([]);
});

test("points at each merge conflict", () => {
  const { lockfile, problems, at } = read(
    "PODS:\r\n<<<<<<< HEAD\r\n  - A (1)\r\n=======\r\n  - A (2)\r\n>>>>>>> b\r\n",
  );
  expect(lockfile).toBeUndefined();
  expect(problems.map(({ kind, span }) => [kind, at(span)])).toEqual([["merge-conflict", "<<<<<<< HEAD"]]);
});

test.each([
  ["", "is empty"],
  ["- A\n", "none of the sections"],
  ['PODS:\n  - "A (1)\n', "not valid YAML"],
  ["[".repeat(20_000), "not valid YAML"],
])("rejects what is no lockfile (%#)", (text, phrase) => {
  expect(read(text).problems).toMatchObject([{ kind: "invalid", message: expect.stringContaining(phrase) }]);
});

test("a missing lockfile is no problem", () => {
  expect(lock.lockfileProblemsAt(memoryProject({}), "/Podfile.lock")).toEqual([]);
});

test("follows the graph both ways", () => {
  const { lockfile } = read(LOCKFILE);
  const names = (pods) => [...pods].map((pod) => pod.name).join(" ");
  expect(names(lock.dependenciesOf(lockfile, lockfile.pods.get("App")))).toBe("Dates+Extra Net/Core");
  expect(names(lock.dependentsOf(lockfile, lockfile.pods.get("Dates+Extra")))).toBe("App Net/Core");
  expect(lock.chainsTo(lockfile, "Net").map(names)).toEqual(["Net/Core", "App Net/Core"]);
  expect(lock.lockedVersion(lockfile, "Net/Other")).toBe("2.0");
});

test("a cycle ends a chain", () => {
  const { lockfile } = read("PODS:\n  - A (1):\n    - B\n  - B (1):\n    - A\nDEPENDENCIES:\n  - A\n");
  expect(lock.chainsTo(lockfile, "B").map((chain) => chain.length)).toEqual([2]);
});

test("whatever the line reader accepts, it reads as the YAML library does", () => {
  expect(outlineFromLines(LOCKFILE)).toEqual(outlineFromYaml(LOCKFILE));
  const agrees = (text) => {
    const outline = outlineFromLines(text);
    if (outline) expect(outline).toEqual(outlineFromYaml(text));
  };
  fc.assert(fc.property(mutationsOf(LOCKFILE), agrees), { seed: 1, numRuns: 1500 });
});

test("a damaged lockfile gives either sections or problems, within the text", () => {
  const holds = (text) => {
    const { lockfile, problems } = read(text);
    expect(problems.length > 0).toBe(lockfile === undefined);
    expect(straySpans([lockfile, problems], text)).toEqual([]);
  };
  fc.assert(fc.property(mutationsOf(LOCKFILE), holds), { seed: 1, numRuns: 400 });
});
