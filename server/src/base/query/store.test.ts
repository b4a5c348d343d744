import { expect, test, vi } from "vitest";
import { memoryHost } from "../../testing/memory-project.js";
import { cached } from "./project.js";
import { Store } from "./store.js";

function setUp(files = { "/a": "1", "/b": "2" }) {
  const store = new Store(memoryHost(files));
  const textOf = vi.fn((project, path) => project.read(path).text);
  return { files, store, textOf, ask: (path) => store.project.query(textOf, path) };
}

const slowText = (project, path) => Promise.resolve(project.read(path).text);

test("keeps an answer until something that it read changes", () => {
  const { store, textOf, ask } = setUp();
  ask("/a");
  store.setUnsaved("/b", "3");
  ask("/a");
  expect(textOf).toHaveBeenCalledTimes(1);
  store.setUnsaved("/a", "typed");
  expect(ask("/a")).toBe("typed");
  store.setUnsaved("/a", undefined);
  expect(ask("/a")).toBe("1");
});

test("hands a query its argument as it is, and keeps one answer for equal data", () => {
  const { store } = setUp();
  const sizeOf = vi.fn((_, { names }) => names.size);
  const ask = (...names) => store.project.query(sizeOf, { names: new Set(names) });
  expect([ask("A"), ask("A"), ask("A", "B")]).toEqual([1, 1, 2]);
  expect(sizeOf).toHaveBeenCalledTimes(2);
});

test("opening and closing a file without a change keeps what was computed from it", () => {
  const { store, textOf, ask } = setUp();
  ask("/a");
  store.setUnsaved("/a", "1");
  ask("/a");
  store.setUnsaved("/a", undefined);
  ask("/a");
  expect(textOf).toHaveBeenCalledTimes(1);
  store.setUnsaved("/a", "1");
  store.setUnsaved("/a", "typed");
  expect(ask("/a")).toBe("typed");
});

test("an unsaved file exists while it is open", () => {
  const { store } = setUp();
  expect(store.project.status("/new")).toBeUndefined();
  store.setUnsaved("/new", "");
  expect(store.project.status("/new").kind).toBe("file");
  store.setUnsaved("/new", undefined);
  expect(store.project.read("/new")).toEqual({ problem: "missing" });
});

test("the size limit holds for unsaved text too", () => {
  const { store } = setUp();
  store.setUnsaved("/Podfile", " ".repeat(2 ** 20 + 1));
  expect(store.project.read("/Podfile")).toEqual({ problem: "too-large" });
});

test("a rescan for one answer looks at no other path", () => {
  const files = { "/a": "1", "/b": "2" };
  const host = memoryHost(files);
  const store = new Store(host);
  const textAt = cached((project, path) => project.read(path).text);
  for (const path of ["/a", "/b"]) textAt(store.project, path);
  const status = vi.spyOn(host, "status");
  files["/a"] = "11";
  expect(store.rescan((project) => textAt(project, "/a"))).toBe(true);
  expect(status.mock.calls).toEqual([["/a"]]);
  expect(textAt(store.project, "/a")).toBe("11");
});

test("a rescan finds a file that was looked for in vain", () => {
  const { files, store, ask } = setUp();
  expect([ask("/c"), store.project.list("/").length, store.rescan()]).toEqual([undefined, 2, false]);
  files["/c"] = "3";
  expect([store.rescan(), ask("/c"), store.project.list("/").length]).toEqual([true, "3", 3]);
});

test("a new file in a folder outdates only what has listed the folder", () => {
  const { files, store } = setUp();
  const kindOf = vi.fn((project, path) => project.status(path).kind);
  store.project.query(kindOf, "/");
  files["/c"] = "3";
  expect(store.rescan()).toBe(false);
  expect(store.project.list("/")).toHaveLength(3);
  files["/d"] = "4";
  expect([...store.rescanInSteps()]).toEqual([true]);
  expect(store.project.list("/")).toHaveLength(4);
  store.project.query(kindOf, "/");
  expect(kindOf).toHaveBeenCalledTimes(1);
});

test("a supposed text leaves no trace", () => {
  const { store, ask } = setUp();
  store.setUnsaved("/a", "typed");
  expect([store.withOverlay("/a", "draft", () => ask("/a")), ask("/a")]).toEqual(["draft", "typed"]);
});

test("a failure is kept like an answer", () => {
  const { store } = setUp({ "/a": "{" });
  const parse = vi.fn((project, path) => JSON.parse(project.read(path).text));
  expect(() => store.project.query(parse, "/a")).toThrow();
  expect(() => store.project.query(parse, "/a")).toThrow();
  expect(parse).toHaveBeenCalledTimes(1);
  store.setUnsaved("/a", "7");
  expect(store.project.query(parse, "/a")).toBe(7);
});

test("a query that needs its own answer fails plainly", () => {
  const loop = (project, key) => project.query(loop, key);
  expect(() => setUp().store.project.query(loop, "/a")).toThrow("needs its own answer");
});

test("a sweep frees what nothing asked for since the last, and keeps what answers rest on", () => {
  const { store, textOf, ask } = setUp();
  const outer = (project, path) => project.query(textOf, path);
  store.project.query(outer, "/a");
  ask("/b");
  store.sweep();
  store.project.query(outer, "/a");
  store.sweep();
  textOf.mockClear();
  ask("/a");
  ask("/b");
  expect(textOf.mock.calls.map(([, path]) => path)).toEqual(["/b"]);
});

test("whoever peeked is computed again when the slow answer arrives", async () => {
  const { store } = setUp();
  store.onAnswer = vi.fn();
  const peeker = (project, path) => project.peek(slowText, path) ?? "not yet";
  expect(store.project.query(peeker, "/a")).toBe("not yet");
  expect(await store.settle((project) => project.query(peeker, "/a"))).toBe("1");
  expect(store.onAnswer).toHaveBeenCalledTimes(1);
});

test("slow work starts over when its input changes", async () => {
  const { store } = setUp();
  const interrupted = (project, path) => {
    const answer = slowText(project, path);
    store.setUnsaved(path, "typed");
    return answer;
  };
  expect(await store.project.wait(interrupted, "/a")).toBe("typed");
});

test("slow work is canceled once nobody wants it, and not before", async () => {
  const { store } = setUp();
  const signals = [];
  const endless = (_project, _key, signal) => new Promise(() => signals.push(signal));
  const peeker = (project, path) => project.read(path).text && project.peek(endless, "work");
  const type = async (text) => {
    store.setUnsaved("/a", text);
    store.project.query(peeker, "/a");
    await Promise.resolve();
    store.cancelAbandoned();
    return signals.map(({ aborted }) => aborted);
  };
  expect([await type("x"), await type("y"), await type("")]).toEqual([[false], [false], [true]]);
});

test("slow work that throws is reported once, and settles", async () => {
  const { store } = setUp();
  store.onFailure = vi.fn();
  const failing = () => Promise.reject(new Error("no"));
  expect(await store.settle((project) => project.peek(failing, ""))).toBeUndefined();
  expect(store.onFailure).toHaveBeenCalledTimes(1);
});
