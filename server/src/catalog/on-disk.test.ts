import { expect, test, vi } from "vitest";
import { memoryProject } from "../testing/memory-project.js";
import { specRepo } from "../testing/spec-repo.js";
import { awaitCatalog, catalogOf, PUBLIC_CDN } from "./index.js";

const PRIVATE = "https://git.example.test/ios/Specs.git";
const TRUNK = "/home/.cocoapods/repos/trunk";

const optionsFor = (urls, more?) => ({
  sources: urls.map((url) => ({ url, mayContact: true })),
  offline: true,
  ...more,
});
const open = (files, urls = [PUBLIC_CDN], more?) => catalogOf(memoryProject(files), optionsFor(urls, more));
const texts = (answer) => answer.versions.map(({ version }) => version.text);
const without = (files, pattern) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !pattern.test(path)));

test("lists versions newest first, and finds each podspec in its shard", () => {
  const catalog = open(specRepo({ Alamofire: ["9.6.0", "10.0.0", "10.0.0-rc.1"] }));
  expect(texts(catalog.versions("Alamofire/Core"))).toEqual(["10.0.0", "10.0.0-rc.1", "9.6.0"]);
  expect(catalog.spec("Alamofire", "9.6.0")).toMatchObject({
    kind: "found",
    spec: { name: "Alamofire" },
    path: `${TRUNK}/Specs/d/a/2/Alamofire/9.6.0/Alamofire.podspec.json`,
  });
  expect(catalog.spec("Alamofire", "9.6").kind).toBe("absent");
});

test("pools the repos, and the first one wins a version that both have", () => {
  const files = {
    ...specRepo({ Kit: ["1.0", "3.0"] }),
    ...specRepo({ Kit: ["1.0", "2.0"] }, { url: PRIVATE }),
  };
  const catalog = open(files, [PRIVATE, PUBLIC_CDN]);
  expect(catalog.versions("Kit").versions.map(({ sources }) => sources)).toEqual([
    [PUBLIC_CDN],
    [PRIVATE],
    [PRIVATE, PUBLIC_CDN],
  ]);
  expect(catalog.spec("Kit", "1.0").source).toBe(PRIVATE);
  expect(catalog.spec("Kit", "1.0", { source: PUBLIC_CDN }).source).toBe(PUBLIC_CDN);
  expect(catalog.names().matching("")).toEqual(["Kit"]);
});

test("a repo that is installed but not in use is not searched", () => {
  const files = { ...specRepo({ Public: "1.0" }), ...specRepo({ Kit: "1.0" }, { url: PRIVATE }) };
  expect(open(files, [PRIVATE]).versions("Public").kind).toBe("absent");
});

test(":source confines its pod, and joins the sources of the others", () => {
  const files = { ...specRepo({ Kit: "9.0" }), ...specRepo({ Kit: "1.0", Core: "1.0" }, { url: PRIVATE }) };
  const catalog = open(files, [PUBLIC_CDN], {
    podSources: new Map([["Kit", { url: PRIVATE, mayContact: true }]]),
  });
  expect([texts(catalog.versions("Kit")), texts(catalog.versions("Core"))]).toEqual([["1.0"], ["1.0"]]);
});

test("a private pod is not judged against the public index", () => {
  const catalog = open(specRepo({ Public: "1.0" }), [
    "https://me:secret@git.example.test/Specs.git",
    PUBLIC_CDN,
  ]);
  expect(catalog.versions("Kit")).toMatchObject({ kind: "unknown", pending: false });
  expect(catalog.versions("Public").gap.reason).toContain("https://git.example.test/Specs.git");
  expect(catalog.statuses().map(({ state }) => state)).toEqual(["unreachable", "offline"]);
  expect(JSON.stringify([catalog.statuses(), catalog.versions("Kit")])).not.toContain("secret");
});

test("nothing is absent where a plugin may add a source", () => {
  expect(open(specRepo({ A: "1.0" }), [PUBLIC_CDN], { hasUnknownSources: true }).versions("B").kind).toBe(
    "unknown",
  );
});

test("a missing shard is unknown, unless the list of all names lacks the pod", () => {
  const files = without(specRepo({ Kit: "1.0" }), /all_pods_versions/);
  expect(open(files).versions("Kit").kind).toBe("unknown");
  expect(open(files).versions("kit")).toEqual({ kind: "absent", age: 0, confirmed: false });
  expect(open(without(files, /all_pods/)).versions("kit").kind).toBe("unknown");
});

test("without the list of all names, the shards on disk give some", () => {
  const names = open(without(specRepo({ Kit: "1.0", Net: "1.0" }), /all_pods\.txt/)).names();
  expect([[...names].sort(), names.complete]).toEqual([["Kit", "Net"], false]);
});

test.each([
  ["HTTPS://git.example.test/ios/specs/", PRIVATE, "found"],
  ["git@github.com:CocoaPods/Specs.git", "https://github.com/CocoaPods/Specs.git", "found"],
  ["git@git.example.test:ios/Specs.git", PRIVATE, "unknown"],
  ["https://cdn.cocoapods.org", PUBLIC_CDN, "found"],
  ["trunk", PUBLIC_CDN, "unknown"],
])("source %s and installed %s: %s", (wanted, url, kind) => {
  expect(open(specRepo({ Kit: "1.0" }, { url }), [wanted]).versions("Kit").kind).toBe(kind);
});

test("reads a sharded clone", async () => {
  const project = memoryProject(specRepo({ Kit: "1.0", Net: "2.0" }, { url: PRIVATE, shardWidths: [2, 1] }));
  const [names, spec] = await awaitCatalog(project, optionsFor([PRIVATE]), (catalog) => [
    catalog.names(),
    catalog.spec("Net", "2.0"),
  ]);
  expect([[...names].sort(), names.complete, spec.kind]).toEqual([["Kit", "Net"], true, "found"]);
});

const FLAT_CLONE = {
  "/home/.cocoapods/repos/ours/.git/config": `[remote "fork"]\nurl = x\n[remote "origin"]\r\n\turl = ${PRIVATE}\r\n`,
};

test("reads a clone without a Specs folder, where a damaged podspec is unknown", () => {
  const catalog = open({ ...FLAT_CLONE, "/home/.cocoapods/repos/ours/Kit/1.0/Kit.podspec.json": "{" }, [
    PRIVATE,
  ]);
  expect([...catalog.names()]).toEqual(["Kit"]);
  expect(catalog.spec("Kit", "1.0")).toMatchObject({
    kind: "unknown",
    reason: expect.stringContaining("damaged"),
  });
});

test.each([
  ["'Net'", true],
  ["`cat dependency.txt`", false],
])("reads a Ruby podspec that depends on %s", (dependency, complete) => {
  const path = "/home/.cocoapods/repos/ours/Kit/1.0/Kit.podspec";
  const podspec = `Pod::Spec.new do |s|\n  s.name = 'Kit'\n  s.version = '1.0'\n  s.dependency ${dependency}\nend\n`;
  const answer = open({ ...FLAT_CLONE, [path]: podspec }, [PRIVATE]).spec("Kit", "1.0");
  expect(answer).toMatchObject({ kind: "found", spec: { name: "Kit" }, path, complete });
});

test("keeps Local Podspecs apart from published pods", () => {
  const files = {
    ...specRepo({ A: "1.0" }),
    "/ios/Pods/Local Podspecs/Mine.podspec.json": '{"name": "Mine"}',
  };
  const catalog = open(files, [PUBLIC_CDN], { podsDirectory: "/ios/Pods" });
  expect([catalog.localNames(), catalog.localSpec("Mine/Core").spec.name]).toEqual([["Mine"], "Mine"]);
  expect(catalog.versions("Mine").kind).toBe("absent");
});

test("puts the closest names first, up to a limit", () => {
  const names = open(specRepo({ AKit: "1", KeepIt: "1", KITS: "1", Kit: "1", Net: "1" })).names();
  expect(names.matching("kit")).toEqual(["Kit", "KITS", "AKit", "KeepIt"]);
  expect(names.matching("kit", 2)).toEqual(["Kit", "KITS"]);
});

test("matches names by their letters in order", () => {
  const names = open(specRepo({ Alamofire: "1", AFNetworking: "1", "NSDate+TimeAgo": "1", Fa: "1" })).names();
  expect(names.matching("af")).toEqual(["AFNetworking", "Alamofire"]);
  expect([names.matching("e+t"), names.matching("a]\\^-")]).toEqual([["NSDate+TimeAgo"], []]);
});

test.each([
  ["offline", optionsFor([PUBLIC_CDN])],
  ["where a URL may not be contacted", { sources: [{ url: PUBLIC_CDN, mayContact: false }], offline: false }],
  ["for a git URL", optionsFor([PRIVATE], { offline: false })],
])("makes no request %s", async (_, options) => {
  const download = vi.fn();
  const project = memoryProject({}, { network: { download } });
  const [answer] = await awaitCatalog(project, options, (catalog) => [
    catalog.versions("Kit"),
    catalog.names(),
    catalog.statuses(),
  ]);
  expect(answer.kind).toBe("unknown");
  expect(download).not.toHaveBeenCalled();
});
