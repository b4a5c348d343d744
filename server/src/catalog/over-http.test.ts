import { mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "pathe";
import { expect, onTestFinished, test } from "vitest";
import { Store } from "../base/query/store.js";
import { startCdn } from "../testing/cdn.js";
import { memoryHost } from "../testing/memory-project.js";
import { specRepo } from "../testing/spec-repo.js";
import { disk } from "../workspace/disk.js";
import { createNetwork } from "../workspace/network/index.js";
import { awaitCatalog, catalogOf, failedDownloads } from "./index.js";

const HOUR = 3_600_000;

async function serve(specs, widths?) {
  const cdn = await startCdn(specs, widths);
  onTestFinished(() => cdn.close());
  return cdn;
}

/** A machine whose cache is a real folder. Each `open` is another editor on it. */
function machineWith(cdns, installed = {}) {
  const cacheDirectory = join(mkdtempSync(join(tmpdir(), "podls-")));
  onTestFinished(() => rmSync(cacheDirectory, { recursive: true }));
  const memory = memoryHost(installed);
  const holderOf = (path) => (path.startsWith(cacheDirectory) ? disk : memory);
  const cached = () =>
    readdirSync(cacheDirectory, { recursive: true })
      .map((path) => join(cacheDirectory, path))
      .filter((path) => statSync(path).isFile());

  function open(offline = false) {
    const options = { sources: cdns.map(({ url }) => ({ url, mayContact: true })), offline };
    const store = new Store({
      ...memory,
      machine: { ...memory.machine, cacheDirectory, now: Date.now },
      network: createNetwork({
        env: { NETRC: `${cacheDirectory}/none` },
        limits: { retryDelay: 1, cooldown: 0 },
        onSaved: (path) => store.fileChanged(path),
      }),
      status: (path) => holderOf(path).status(path),
      read: (path, status) => holderOf(path).read(path, status),
    });
    return {
      store,
      options,
      now: () => catalogOf(store.project, options),
      wait: (ask) => awaitCatalog(store.project, options, ask),
      settle: (ask) => store.settle((project) => project.query(queryFor(ask), "")),
    };

    function queryFor(ask) {
      return (ask.query ??= (project) => ask(catalogOf(project, options)));
    }
  }

  function ageBy(milliseconds) {
    const then = new Date(Date.now() - milliseconds);
    for (const path of cached()) utimesSync(path, then, then);
    for (const cdn of cdns) cdn.requests.length = 0;
  }

  return { open, cached, ageBy };
}

const paths = (cdn) => cdn.requests.map(({ path }) => path);
const newest = (answer) => answer.versions[0].version.text;

test.each([[[32]], [[2, 2, 1]]])("asks nothing of a server whose prefix_lengths are %j", async (widths) => {
  const cdn = await serve({ Kit: { version: "1.0" } }, widths);
  const answer = await machineWith([cdn])
    .open()
    .wait((catalog) => catalog.versions("Kit"));
  expect(answer).toMatchObject({ kind: "unknown", reason: expect.stringContaining("prefix_lengths") });
  expect(paths(cdn)).toEqual(["CocoaPods-version.yml"]);
});

test("answers unknown at once, then fetches only what is needed", async () => {
  const cdn = await serve({ Alamofire: ["1.0", "2.0"], Other: "1.0" });
  const machine = machineWith([cdn]);
  const { now, settle } = machine.open();
  expect(now().versions("Alamofire")).toMatchObject({ kind: "unknown", pending: true });
  expect(now().statuses()).toEqual([{ url: cdn.url, state: "fetching" }]);
  expect((await settle((catalog) => catalog.spec("Alamofire", "2.0"))).kind).toBe("found");
  expect(now().statuses(["Alamofire"])).toEqual([{ url: cdn.url, state: "ready" }]);

  for (const offline of [false, true]) {
    expect((await machine.open(offline).wait((catalog) => catalog.spec("Alamofire", "2.0"))).kind).toBe(
      "found",
    );
  }
  expect(paths(cdn)).toEqual([
    "CocoaPods-version.yml",
    "all_pods_versions_d_a_2.txt",
    "Specs/d/a/2/Alamofire/2.0/Alamofire.podspec.json",
  ]);
});

test("a slow query is not restarted by the files that it waits for", async () => {
  const { store, options } = machineWith([await serve({ A: "1.0", B: "1.0" })]).open();
  let runs = 0;
  const kinds = await store.project.wait(async (project) => {
    runs++;
    const a = await awaitCatalog(project, options, (catalog) => catalog.spec("A", "1.0"));
    const b = await awaitCatalog(project, options, (catalog) => catalog.spec("B", "1.0"));
    return [a.kind, b.kind];
  }, "");
  expect([kinds, runs]).toEqual([["found", "found"], 1]);
});

test("a pod's name goes only to the repo that lists it", async () => {
  const [everyone, ours] = [await serve({ Public: "1.0" }), await serve({ Secret: "1.0" }, [])];
  const { wait } = machineWith([everyone, ours]).open();
  expect((await wait((catalog) => catalog.spec("Secret", "1.0"))).source).toBe(ours.url);
  expect(await wait((catalog) => catalog.versions("Typo"))).toMatchObject({
    kind: "absent",
    confirmed: true,
  });
  expect([...(await wait((catalog) => catalog.names()))]).toEqual(["Public", "Secret"]);
  expect(paths(everyone).join()).not.toMatch(/Secret|Typo/);
});

test("escapes names as CocoaPods does", async () => {
  const name = "!A+B@ é%#";
  const cdn = await serve({ [name]: "1.0" }, []);
  expect(
    (
      await machineWith([cdn])
        .open()
        .wait((catalog) => catalog.spec(name, "1.0"))
    ).kind,
  ).toBe("found");
  expect(paths(cdn).at(-1)).toContain("Specs/!A+B@%20%C3%A9%25%23/1.0/");
});

test("names and versions from a server choose no path", async () => {
  const cdn = await serve({}, []);
  cdn.files["all_pods_versions.txt"] = "../1.0\n..\\x/1.0\nKit/../1.0\n";
  const { wait } = machineWith([cdn]).open();
  const answers = await wait((catalog) => [
    catalog.spec("..", "1.0"),
    catalog.spec("..\\x", "1.0"),
    catalog.spec("Kit", ".."),
  ]);
  expect(answers.map(({ kind }) => kind)).toEqual(["unknown", "unknown", "absent"]);
  expect(paths(cdn)).toEqual(["CocoaPods-version.yml", "all_pods_versions.txt"]);
});

test("an old index is used at once and revalidated in the background", async () => {
  const cdn = await serve({ Kit: "1.0" });
  const machine = machineWith([cdn]);
  await machine.open().wait((catalog) => catalog.versions("Kit"));
  machine.ageBy(24 * HOUR);
  cdn.publish({ Kit: ["1.0", "2.0"] });
  const { now, settle } = machine.open();
  expect(newest(now().versions("Kit"))).toBe("1.0");
  expect(newest(await settle((catalog) => catalog.versions("Kit")))).toBe("2.0");
  expect(cdn.requests.map(({ status }) => status).sort()).toEqual([200, 304]);
});

test("an index of an hour ago is checked only for what it lacks, or on request", async () => {
  const cdn = await serve({ Kit: "1.0" }, []);
  const machine = machineWith([cdn]);
  await machine.open().wait((catalog) => catalog.versions("Kit"));
  machine.ageBy(HOUR);
  cdn.publish({ New: "1.0" });
  expect((await machine.open().settle((catalog) => catalog.versions("Kit"))).confirmed).toBe(false);
  expect(machine.open(true).now().versions("New")).toMatchObject({
    kind: "absent",
    age: expect.closeTo(HOUR, -5),
  });
  expect(paths(cdn)).toEqual([]);
  expect((await machine.open().wait((catalog) => catalog.versions("New"))).kind).toBe("found");

  machine.ageBy(HOUR);
  cdn.publish({ Kit: "2.0" });
  expect(newest(await machine.open().wait((catalog) => catalog.versions("Kit", { confirm: true })))).toBe(
    "2.0",
  );
});

test("a pod is not called missing while its index is being revalidated", async () => {
  const cdn = await serve({ Kit: "1.0" }, []);
  const machine = machineWith([cdn]);
  await machine.open().wait((catalog) => catalog.versions("Kit"));
  machine.ageBy(60_000);
  const { now, settle } = machine.open();
  expect(now().versions("Typo")).toMatchObject({ kind: "unknown", pending: true });
  expect(await settle((catalog) => catalog.versions("Typo"))).toMatchObject({
    kind: "absent",
    confirmed: true,
  });
  expect(cdn.requests.map(({ status }) => status)).toEqual([304]);
});

test("CocoaPods' own copy serves while the server is down, and yields to a newer one", async () => {
  const cdn = await serve({ Kit: ["1.0", "2.0"] });
  const { store, now, settle } = machineWith([cdn], specRepo({ Kit: "1.0" }, { url: cdn.url })).open();
  const ask = (catalog) => catalog.versions("Kit");
  cdn.intercept = (_, response) => response.writeHead(503).end();
  expect(newest(await settle(ask))).toBe("1.0");
  expect(now().statuses(["Kit"])).toMatchObject([
    { state: "unreachable", reason: expect.stringContaining("503") },
  ]);
  cdn.intercept = undefined;
  store.forget(failedDownloads);
  expect(newest(await settle(ask))).toBe("2.0");
});

test("a login page is unknown, and is not asked for again until later", async () => {
  const cdn = await serve({ Kit: "1.0" });
  cdn.intercept = (_, response) => response.end("<html>last: sign in/1</html>");
  const machine = machineWith([cdn]);
  const { store, settle } = machine.open();
  for (const name of ["K", "Ki", "Kit"]) {
    expect((await settle((catalog) => catalog.versions(name))).reason).toContain("login page");
  }
  expect([cdn.requests.length, machine.cached()]).toEqual([1, []]);
  cdn.intercept = undefined;
  store.forget(failedDownloads);
  expect((await settle((catalog) => catalog.versions("Kit"))).kind).toBe("found");
});

test("a server without the metadata file is no CDN", async () => {
  const cdn = await serve({});
  cdn.files = {};
  const answer = await machineWith([cdn])
    .open()
    .wait((catalog) => catalog.versions("Kit"));
  expect(answer).toMatchObject({ kind: "unknown", reason: expect.stringContaining("not a CDN") });
});

test.each(["", "\0\0\0", '{"na'])("a cache damaged to %j heals", async (damage) => {
  const machine = machineWith([await serve({ Kit: "1.0" })]);
  await machine.open().wait((catalog) => catalog.spec("Kit", "1.0"));
  for (const path of machine.cached()) if (!path.endsWith(".etag")) writeFileSync(path, damage);
  expect((await machine.open().settle((catalog) => catalog.spec("Kit", "1.0"))).kind).toBe("found");
});
