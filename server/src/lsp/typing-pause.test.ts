import { EventEmitter } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { Store } from "../base/query/store.js";
import { download } from "../catalog/downloads.js";
import { memoryHost } from "../testing/memory-project.js";
import { pauseInTyping } from "./typing-pause.js";

const isWanted = () => true;

function setUp() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const events = new EventEmitter();
  return { events, pause: pauseInTyping(events), work: vi.fn() };
}

test("slow work waits for as long as keys keep coming, and its next stage does not wait again", async () => {
  const { events, pause, work } = setUp();

  events.emit("edited");
  void pause(undefined, isWanted).then(work);
  for (let key = 0; key < 5; key++) {
    await vi.advanceTimersByTimeAsync(150);
    events.emit("edited");
  }
  await vi.advanceTimersByTimeAsync(199);
  expect(work).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(work).toHaveBeenCalledTimes(1);

  void pause(undefined, isWanted).then(work);
  await vi.advanceTimersByTimeAsync(1);
  expect(work).toHaveBeenCalledTimes(2);
});

test("a download starts while keys keep coming, since completion needs it", async () => {
  const { events, pause, work } = setUp();

  events.emit("edited");
  void pause(download).then(work);
  await vi.advanceTimersByTimeAsync(150);
  events.emit("edited");
  expect(work).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(50);
  expect(work).toHaveBeenCalledTimes(1);
});

test("the time that a key took to analyze is no pause", async () => {
  const { events, pause, work } = setUp();

  events.emit("edited");
  void pause(undefined, isWanted).then(work);
  vi.spyOn(performance, "now").mockReturnValueOnce(performance.now() + 1000);
  await vi.advanceTimersByTimeAsync(399);
  expect(work).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(work).toHaveBeenCalledTimes(1);
});

test("work for a text that has changed is let go before the typing ends, and never begins", async () => {
  const { events, pause, work } = setUp();
  const store = new Store(memoryHost({}));
  store.beforeBackgroundWork = pause;
  const asker = (project, path) => project.peek(work, project.read(path).text);
  const type = (text) => {
    store.setUnsaved("/a", text);
    events.emit("edited");
  };

  type("a");
  store.project.query(asker, "/a");
  type("ab");
  await vi.advanceTimersByTimeAsync(1);
  expect([store.isBusy, work.mock.calls]).toEqual([false, []]);
});
