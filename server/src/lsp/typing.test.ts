import { EventEmitter } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { hints, openFile } from "../features/index.js";
import { PROVIDERS } from "../features/providers.js";
import { diagnosticsOf } from "../rules/check.js";
import { Fixture } from "../testing/fixture.js";
import { specRepo } from "../testing/spec-repo.js";
import { Typing, PAUSE } from "./typing.js";

const PATH = "/Podfile";
const KEY_INTERVAL = 333;
const LINE = "pod 'Alamofire', '~> 5.9', :configurations => ['Debug']";
const files = specRepo({ Alamofire: "5.9.1", Quill: "7.0.0", Legacy: { version: "1.0", deprecated: true } });
const podfile = (...lines) => `platform :ios, '15.0'\ntarget 'App' do\n  ${lines.join("\n  ")}\nend\n`;

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

/** Opens a Podfile with the cursor at `$0`. Each look at it waits for the resolver. */
async function open(marked: string) {
  const { store, main } = new Fixture({ files }, marked);
  const events = new EventEmitter();
  const typing = new Typing(events, () => store.isBusy);
  const refresh = vi.fn();
  events.on("stale", refresh);
  let { text } = main;
  let cursor = main.selection.start;

  const editor = {
    refresh,
    found: [],
    shown: [],
    hints: [],
    save: () => events.emit("saved", { path: PATH }),
    moveAfter: (piece) => void (cursor = text.indexOf(piece) + piece.length),
    async look() {
      const found = await store.settle((project) => diagnosticsOf(project, PATH));
      const allHints = await store.settle((project) => hints(openFile(project, PATH), PROVIDERS));
      const describe = ({ code, at }) => `${code} ${text.slice(at.start, at.end)}`;
      const isNotable = ({ code }) => !["lock/missing", "project/no-project"].includes(code);
      editor.found = found.filter(isNotable).map(describe);
      editor.shown = typing.findingsToShow(PATH, found).filter(isNotable).map(describe);
      editor.hints = typing
        .hintsToShow(PATH, allHints)
        .map(({ offset, label }) => text.slice(offset - 7, offset) + label);
      return editor.shown;
    },
    /** Replaces `removed` characters before the cursor. */
    async edit(inserted, removed = 0) {
      text = text.slice(0, cursor - removed) + inserted + text.slice(cursor);
      cursor += inserted.length - removed;
      store.setUnsaved(PATH, text);
      events.emit("edited", { path: PATH, text });
      await editor.look();
      vi.advanceTimersByTime(KEY_INTERVAL);
    },
    async type(keys) {
      for (const key of keys) await editor.edit(key);
    },
  };
  await editor.edit("");
  return editor;
}

test("a correct line of 55 keys shows nothing new at three keys a second, and other lines stay as they are", async () => {
  const editor = await open(podfile("$0", "pod 'Quill'", "pod 'Legacy'"));
  const before = { shown: editor.shown, hints: editor.hints };
  expect(before.shown).toEqual([expect.stringContaining("resolve/deprecated")]);
  expect(before.hints).toEqual(["'Quill'→ 7.0.0", "Legacy'→ 1.0"]);

  let wrongStates = 0;
  for (const key of LINE) {
    await editor.edit(key);
    if (editor.found.some((finding) => !before.shown.includes(finding))) wrongStates++;
    expect(editor.shown).toEqual(before.shown);
    expect(editor.hints).toEqual(expect.arrayContaining(before.hints));
  }
  expect(LINE).toHaveLength(55);
  expect(wrongStates).toBeGreaterThan(40);
  expect(editor.hints).toHaveLength(3);
});

test("a file that is just opened shows all", async () =>
  expect((await open(podfile("pod 'Quill', '^7$0'"))).shown).toEqual(["version/npm-requirement '^7'"]));

test.each([
  ["a pause", () => vi.advanceTimersByTime(PAUSE)],
  ["a save", (editor) => editor.save()],
])("%s shows what was held back", async (_, finish) => {
  const editor = await open(podfile("pod 'Quill', '$0'"));
  await editor.type("^7");
  expect(editor.shown.join()).not.toContain("^7");
  expect(editor.refresh).not.toHaveBeenCalled();
  finish(editor);
  expect(editor.refresh).toHaveBeenCalledOnce();
  expect(await editor.look()).toEqual(["version/npm-requirement '^7'"]);
});

test("an edit elsewhere shows what was held back", async () => {
  const editor = await open(podfile("pod 'Quill'$0", "pod 'Alamofire'"));
  await editor.type(", '^7'");
  expect(editor.shown).toEqual([]);
  editor.moveAfter("'Alamofire'");
  await editor.type(" ");
  expect(editor.shown).toEqual(["version/npm-requirement '^7'"]);
});

test("a finding on the typed line stays until it is fixed, and then goes at once", async () => {
  const editor = await open(podfile("pod 'Quill', '^7.0'$0"));
  await editor.type(" # x");
  expect(editor.shown).toEqual(["version/npm-requirement '^7.0'"]);
  editor.moveAfter("^");
  await editor.edit("", 1);
  expect(editor.shown).toEqual([]);
});

test("a statement may go on over several lines", async () => {
  const editor = await open(podfile("pod 'Quill'$0"));
  for (const key of [",", "\n    ", ..." :modular_headers => true"]) {
    await editor.edit(key);
    expect(editor.shown).toEqual([]);
  }
});

test("a block is not missing its end while its body is typed", async () => {
  const editor = await open("platform :ios, '15.0'\npod 'Quill'\n$0");
  await editor.type("target 'App' do\n  pod 'Alamofire'");
  expect(editor.found).toEqual([expect.stringContaining("syntax/missing-end")]);
  expect(editor.shown).toEqual([]);
});

test("a completion counts as typing, but pasting does not", async () => {
  const editor = await open(podfile("pod 'Quill'", "$0"));
  await editor.type("p");
  await editor.edit("pod 'Quill', '^7'", 1);
  expect(editor.shown).toEqual([]);

  const other = await open(podfile("$0"));
  await other.edit("pod 'Quill', '^7'");
  expect(other.shown).toEqual(["version/npm-requirement '^7'"]);
});

test("hints elsewhere outlast a pause on a wrong line, but not a save", async () => {
  const editor = await open(podfile("$0", "pod 'Quill'"));
  await editor.type("pod 'Alamo'");
  vi.advanceTimersByTime(PAUSE);
  expect(await editor.look()).toEqual([expect.stringMatching(/^resolve\/.* 'Alamo'/)]);
  expect(editor.hints).toEqual(["'Quill'→ 7.0.0"]);
  editor.save();
  await editor.look();
  expect(editor.hints).toEqual([]);
});
