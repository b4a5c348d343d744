import { expect, test } from "vitest";
import { lockfileAt } from "../manifests/lockfile/index.js";
import { memoryProject } from "../testing/memory-project.js";
import { detectChanges, lockedSpecs } from "./locking.js";

const text = `PODS:
  - Kit (1.0):
    - Kit/Core (= 1.0)
    - Shared
  - Kit/Core (1.0):
    - Log
    - Private
  - Local (0.1):
    - Shared
  - Log (2.0)
  - Private (3.0)
  - Shared (4.0)

DEPENDENCIES:
  - Kit (~> 1.0)
  - Local (from \`../Local\`)
  - Log

SPEC REPOS:
  trunk:
    - Kit

EXTERNAL SOURCES:
  Local:
    :path: "../Local"
`;
const lockfile = lockfileAt(memoryProject({ "/Podfile.lock": text }), "/Podfile.lock");

const pod = (name, ...requirements) => ({ name, requirements });
const local = (path) => ({ ...pod("Local"), externalSource: { path } });
const locked = (declared, updating) => lockedSpecs(declared, lockfile, updating).map(({ name }) => name);

test("a looser requirement is no change, and only the first declaration counts", () => {
  const declared = [pod("Kit"), pod("Kit", "2.0"), local("../Local"), pod("Log", "< 3")];
  expect(detectChanges(declared, lockfile).unchanged).toEqual(["Kit", "Local", "Log"]);
  expect(lockedSpecs(declared, lockfile)).toHaveLength(6);
});

test("tells added, changed and removed pods apart", () => {
  expect(detectChanges([pod("Kit", "~> 2.0"), local("../Moved"), pod("Shared")], lockfile)).toEqual({
    added: ["Shared"],
    changed: ["Kit", "Local"],
    removed: ["Log"],
    unchanged: [],
  });
});

test("unlocks a changed pod with its subspecs and what only it needs", () => {
  expect(locked([pod("Kit", "2.0"), local("../Local"), pod("Log")])).toEqual(["Local", "Log", "Shared"]);
});

test("unlocks what is being updated, in any case", () => {
  expect(locked([pod("Kit"), local("../Local"), pod("Log")], ["kit/core", "Local"])).toEqual(["Log"]);
});

test("an added pod unlocks nothing, and a local pod's version is free", () => {
  const specs = lockedSpecs([pod("Kit"), local("../Local"), pod("Log"), pod("Shared", "5.0")], lockfile);
  expect(specs).toContainEqual({ name: "Shared", version: "4.0" });
  expect(specs).toContainEqual({ name: "Kit/Core", version: "1.0", repo: "trunk" });
  expect(specs).toContainEqual({ name: "Local" });
});
