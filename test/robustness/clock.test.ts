// Findings must not depend on how fast the machine is, or on whether the process was paused.

import { expect, onTestFinished, test, vi } from "vitest";
import { setFailureLog } from "../../server/src/base/failures.js";
import { OutOfTime } from "../../server/src/base/query/backstop.js";
import { Store } from "../../server/src/base/query/store.js";
import { podfileAt } from "../../server/src/manifests/podfile/index.js";
import { rubyFileAt } from "../../server/src/ruby/syntax/query.js";
import { diagnosticsOf } from "../../server/src/rules/check.js";
import {
  npmApp,
  PODFILE as APP_PODFILE,
  reactNativePodfile,
} from "../../server/src/testing/framework-apps.js";
import { memoryHost } from "../../server/src/testing/memory-project.js";

const HOUR = 3_600_000;
const PODFILE = `platform :ios, '15.0'
3000.times { |n| n + 1 }
target('App') { pod 'A', '^1.2' }
`;
const CODES = ["version/npm-requirement"];

/** A store on a machine whose processor uses `clock.step` milliseconds between any two readings. */
function setUp() {
  const host = memoryHost({ "/Podfile": PODFILE });
  const clock = { step: 0, time: 0 };
  const machine = { ...host.machine, processorTime: () => (clock.time += clock.step) };
  const log = vi.fn();
  const previous = setFailureLog(log);
  onTestFinished(() => void setFailureLog(previous));
  const store = new Store({ ...host, machine });
  const codes = () => diagnosticsOf(store.project, "/Podfile").map(({ code }) => code);
  return { store, machine, clock, log, codes };
}

test("a pause of the process changes nothing", () => {
  const { machine, log, codes } = setUp();
  let now = 0;
  machine.now = () => (now += HOUR);
  const spies = [vi.spyOn(Date, "now"), vi.spyOn(performance, "now")];
  for (const spy of spies) spy.mockImplementation(machine.now);
  const found = codes();
  for (const spy of spies) spy.mockRestore();
  expect([found, log.mock.calls]).toEqual([CODES, []]);
});

test.each(["parsing", "evaluation"])("%s that the backstop ends is logged, not blamed or kept", (stage) => {
  const { store, clock, log, codes } = setUp();
  if (stage === "evaluation") rubyFileAt(store.project, "/Podfile");
  clock.step = HOUR;
  expect(codes()).toEqual([]);
  expect(log).toHaveBeenCalledExactlyOnceWith(expect.any(String), expect.any(OutOfTime));
  clock.step = 0;
  expect(codes()).toEqual(CODES);
});

test("background work that the backstop ends is not repeated until something changes", async () => {
  const { store, clock } = setUp();
  const countPods = vi.fn(async (project, path) => podfileAt(project, path).pods.length);
  const count = () => store.settle((project) => project.peek(countPods, "/Podfile"));
  clock.step = HOUR;
  expect([await count(), await count(), countPods.mock.calls.length]).toEqual([undefined, undefined, 1]);
  clock.step = 0;
  store.setUnsaved("/other.rb", "");
  expect(await count()).toBe(1);
});

test.each(["scripts", "hooks"])(
  "an install that gives way in its %s starts again, with the same findings",
  async (stage) => {
    const loop = "3000.times { |n| n + 1 }";
    const hook = `post_install { |installer| ${stage === "hooks" ? loop : ""}; installer.pods_project.no_such_method }`;
    const inside = `use_react_native!\n${stage === "scripts" ? loop : ""}\n${hook}`;
    const host = memoryHost({ ...npmApp().files, [APP_PODFILE]: reactNativePodfile({ inside }) });
    const findingsIf = (isWaitedFor) =>
      new Store({ ...host, machine: { ...host.machine, isWaitedFor } }).settle((project) =>
        diagnosticsOf(project, APP_PODFILE).map(({ message }) => message),
      );
    const [never, twice] = [vi.fn(() => false), vi.fn(() => twice.mock.calls.length <= 2)];
    const undisturbed = await findingsIf(never);
    expect(undisturbed.join()).toContain("no_such_method");
    expect(await findingsIf(twice)).toEqual(undisturbed);
    expect(twice.mock.calls.length).toBe(never.mock.calls.length + 2);
  },
);
