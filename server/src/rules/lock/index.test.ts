import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const options = { only: "lock" };
const LOCK = `PODS:
  - A (1.2.0)
  - Kit (1.0)

DEPENDENCIES:
  - A (~> 1.0)
  - Kit (from \`Kit\`)

EXTERNAL SOURCES:
  Kit:
    :path: Kit
`;
const PODFILE = "pod 'A', '~> 1.0'\npod 'Kit', :path => 'Kit'\n";
const locked = (files = {}) => ({ ...options, files: { "/Podfile.lock": LOCK, ...files } });
const inLockfile = async (podfile, lock = LOCK, more = {}) => {
  const found = await diagnosticsIn(
    { ...options, path: "/Podfile.lock", ...more, files: { "/Podfile": podfile, ...more.files } },
    lock,
  );
  return found.map(({ severity, code, at }) => `${severity} ${code} ${lock.slice(at.start, at.end).trim()}`);
};

test("finds added and changed pods on their lines", () =>
  checkDiagnostics(
    locked(),
    `
pod 'A', '~> 2.0'
#   ^^^ warning lock/changed-pod: A has changed since the last install: Podfile.lock has it at 1.2.0. Run pod install.
pod 'B'
#   ^^^ warning lock/added-pod
pod 'Kit', :git => 'u'
#   ^^^^^ warning lock/changed-pod
`,
  ));

test("sees that a local pod has a new version", () =>
  checkDiagnostics(
    locked({ "/Kit/Kit.podspec": "Pod::Spec.new { |s| s.version = '1.1' }" }),
    `
pod 'Kit', :path => 'Kit'
#   ^^^^^ warning lock/changed-pod: Kit is now version 1.1, but Podfile.lock has 1.0. Run pod install.
`,
  ));

test("is silent on a looser requirement, and on lines that the environment switches", () =>
  checkDiagnostics(
    locked(),
    "pod 'A'\nif ENV['DEV'] then pod 'Kit', :path => 'Kit' else pod 'Kit'; pod 'B' end",
  ));

test("finds a removed pod in the lockfile, unless a script may have added it", async () => {
  expect(await inLockfile("pod 'A'")).toEqual(["warning lock/removed-pod Kit"]);
  expect(await inLockfile("pod 'A'\nuse_native_modules!")).toEqual([]);
  expect(await inLockfile("use_native_modules!")).toEqual(["warning lock/removed-pod A"]);
  expect(await inLockfile("plugin 'cocoapods-mystery'")).toEqual([]);
});

test("a stale checksum is information, and an error under --deployment", async () => {
  const sum = createHash("sha1").update(PODFILE).digest("hex");
  const lock = `${LOCK}\nPODFILE CHECKSUM: ${sum}\n`;
  expect(await inLockfile(PODFILE, lock)).toEqual([]);
  expect(await inLockfile(`${PODFILE}# note`, lock)).toEqual([`information lock/stale-checksum ${sum}`]);
  expect(await inLockfile(`${PODFILE}# note`, lock, { settings: { deployment: true } })).toEqual([
    `error lock/stale-checksum ${sum}`,
  ]);
});

test("points at the first line that Manifest.lock has otherwise", async () => {
  const installed = (text) => ({ files: { "/Pods/Manifest.lock": text } });
  expect(await inLockfile(PODFILE, LOCK, installed(LOCK))).toEqual([]);
  expect(await inLockfile(PODFILE, LOCK, installed(LOCK.replace("1.2.0", "1.1.0")))).toEqual([
    "warning lock/out-of-sync - A (1.2.0)",
  ]);
});

test("a merge conflict is the only finding", async () => {
  expect(await inLockfile("", `<<<<<<< HEAD\n${LOCK}=======\n>>>>>>> b\n`)).toEqual([
    "error lock/merge-conflict <<<<<<< HEAD",
  ]);
});

test("--deployment needs a lockfile", () =>
  checkDiagnostics(
    { ...options, settings: { deployment: true } },
    `
pod 'A'
#   ^^^ error lock/missing
`,
  ));
