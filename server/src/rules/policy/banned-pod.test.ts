import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Helper: { version: "1.0", dependencies: { Tracker: [] } },
  Tracker: "1.0",
  GPSTracker: "1.0",
});
const options = {
  only: "policy/banned-pod",
  files,
  settings: { policy: { banned: { "Track*": "We collect no usage data.", C: "" } } },
};

test("gives the reason, also for a dependency", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Tracker'
#   ^^^^^^^^^ error policy/banned-pod: Tracker is banned in this project: We collect no usage data.
pod 'Helper'
#   ^^^^^^^^ error policy/banned-pod: Tracker, which comes in through Helper, is banned in this project: We collect no usage data.
`),
  ));

test("follows the lockfile where there is no resolution, and leaves subspecs out of the chain", () =>
  checkDiagnostics(
    {
      ...options,
      files: {
        "/Podfile.lock":
          "PODS:\n  - A (1):\n    - A/Core\n  - A/Core (1):\n    - B\n  - B (1):\n    - C\n  - C (1)\n",
      },
    },
    inApp(`
pod 'A'
#   ^^^ error policy/banned-pod: C, which comes in through A → B, is banned in this project.
`),
  ));

test("accepts a pod whose name only contains the pattern", () =>
  checkDiagnostics(options, inApp("pod 'GPSTracker'")));

test("is silent on an unknown name", () => checkDiagnostics(options, inApp('pod "Track#{%x(cat SUFFIX)}"')));

test("is silent without a policy", () =>
  checkDiagnostics({ ...options, settings: {} }, inApp("pod 'Tracker'")));
