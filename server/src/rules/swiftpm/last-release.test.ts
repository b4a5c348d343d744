import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const locked = (pods: string, more = "") => ({
  only: "swiftpm",
  files: { "/Podfile.lock": `PODS:\n${pods}\n${more}` },
});

test("says so once for each vendor", () =>
  checkDiagnostics(
    locked("  - Alamofire (5.10.0)\n  - FirebaseAuth (12.19.0)\n  - FirebaseStorage (12.19.0)"),
    `
target 'App' do
  pod 'Alamofire'
  pod 'FirebaseAuth'
#     ^^^^^^^^^^^^^^ information swiftpm/last-release: Firebase publishes no pods after 12.19. Newer versions come only as the Swift package https://github.com/firebase/firebase-ios-sdk.git; podls migrate plans the move.
  pod 'FirebaseStorage'
end
`,
  ));

test("names the pod that brings it in", () =>
  checkDiagnostics(
    locked("  - Reporter (1.0):\n    - Sentry\n  - Sentry (9.19.1)"),
    `
target 'App' do
  pod 'Reporter'
#     ^^^^^^^^^^ information swiftpm/last-release: Reporter uses Sentry, which publishes no pods after 9.19.1. …
end
`,
  ));

test.each([
  ["an earlier version", locked("  - Sentry (9.19.0)")],
  ["a later one from elsewhere", locked("  - Sentry (10.0.0)")],
  [
    "a private namesake",
    locked("  - Sentry (9.19.1)", "SPEC REPOS:\n  https://git.example/specs:\n    - Sentry\n"),
  ],
  ["an unknown version", { only: "swiftpm" }],
])("is silent on %s", (_, options) => checkDiagnostics(options, "target 'App' do\n  pod 'Sentry'\nend\n"));

test("takes a team's own last version", () =>
  checkDiagnostics(
    {
      ...locked("  - Kit (2.0.0)"),
      settings: { packages: { Kit: { url: "https://git.example/kit", lastPodVersion: "2" } } },
    },
    `
target 'App' do
  pod 'Kit'
#     ^^^^^ information swiftpm/last-release: Kit publishes no pods after 2. …
end
`,
  ));
