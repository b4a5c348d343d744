import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const repo = specRepo({
  Fernwood: ["1.8.0", "2.1.0"],
  Bramble: { version: "5.0", dependencies: { Fernwood: ["~> 2.0"] } },
});
const locking = (version) => ({
  ...repo,
  "/Podfile.lock": `PODS:\n  - Fernwood (${version})\n\nDEPENDENCIES:\n  - Fernwood\n`,
});
const options = { only: "resolve/lockfile-pin", files: locking("1.8.0") };

test("reports a new pod that needs a newer version than the locked one", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Fernwood'
pod 'Bramble'
#   ^^^^^^^^^ error resolve/lockfile-pin: Podfile.lock holds Fernwood at 1.8.0, which does not meet Bramble 5.0 → Fernwood (~> 2.0). To fix it, run pod update Fernwood.
`),
  ));

test("leaves a locked version that the index lacks to resolve/outdated-index", () =>
  checkDiagnostics({ ...options, files: locking("1.9.0") }, inApp("pod 'Fernwood'")));

test("accepts a changed line, which unlocks the pod", () =>
  checkDiagnostics(options, inApp("pod 'Fernwood', '~> 2.0'; pod 'Bramble'")));

test("is silent on an unknown requirement", () =>
  checkDiagnostics(options, inApp("pod 'Fernwood', %x(cat VERSION); pod 'Bramble'")));

test("offers to run pod update", async () => {
  const [{ fixes }] = await diagnosticsIn(options, inApp("pod 'Fernwood'; pod 'Bramble'"));
  expect(fixes[0].podArguments).toEqual(["update", "Fernwood"]);
});
