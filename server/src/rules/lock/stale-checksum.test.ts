import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const lockfileFor = (podfile) => `PODFILE CHECKSUM: ${createHash("sha1").update(podfile).digest("hex")}\n`;
const options = { only: "lock/stale-checksum", path: "/Podfile.lock" };
const given = (podfile, settings) => ({ ...options, settings, files: { "/Podfile": podfile } });

test("marks the checksum", () =>
  checkDiagnostics(
    given("# A new comment.\n"),
    `
PODFILE CHECKSUM: da39a3ee5e6b4b0d3255bfef95601890afd80709
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ information lock/stale-checksum: The Podfile was edited since the last install. Run pod install, or pod install --deployment will fail.
`,
  ));

test("is an error under --deployment", () =>
  checkDiagnostics(
    given("# A new comment.\n", { deployment: true }),
    `
PODFILE CHECKSUM: da39a3ee5e6b4b0d3255bfef95601890afd80709
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error lock/stale-checksum: The Podfile was edited since the last install. Run pod install, or pod install --deployment will fail.
`,
  ));

test("accepts the Podfile's checksum", () => checkDiagnostics(given("# App\n"), lockfileFor("# App\n")));

test("allows for line endings that git has changed, except under --deployment", async () => {
  await checkDiagnostics(given("# App\r\n"), lockfileFor("# App\n"));
  expect(await diagnosticsIn(given("# App\r\n", { deployment: true }), lockfileFor("# App\n"))).toHaveLength(
    1,
  );
});

test("leaves a new pod to lock/added-pod", () => checkDiagnostics(given("pod 'A'"), lockfileFor("")));

test("is silent where the Podfile's bytes are unknown", () => {
  const contents = { "/Podfile": { text: "# é", encoding: "windows-1252" } };
  return checkDiagnostics({ ...given(""), contents }, lockfileFor(""));
});

test("offers to run pod install", async () =>
  expect(await diagnosticsIn(given("# App"), lockfileFor(""))).toMatchObject([
    { fixes: [{ podArguments: ["install"] }] },
  ]));
