import { expect, test } from "vitest";
import { hoverAt } from "../../testing/fixture.js";
import { swiftpmProvider } from "./index.js";

const hover = (text: string, locked = "") =>
  hoverAt(
    { providers: [swiftpmProvider], files: { "/Podfile.lock": `PODS:\n  - ${locked || "A (1.0)"}\n` } },
    text,
  );

test("gives the package, its product and what else changes", async () => {
  expect(await hover("pod 'SSZip$0Archive'", "SSZipArchive (2.2.0)")).toBe(
    "**Swift package** [github.com/ZipArchive/ZipArchive](https://github.com/ZipArchive/ZipArchive.git) · product `ZipArchive` · from `2.3.0` · `import ZipArchive`",
  );
});

test("says when the last pod release has been reached", async () => {
  expect(await hover("pod 'Sen$0try'", "Sentry (9.19.1)")).toContain(
    "**This is the last pod release.** Sentry publishes",
  );
  expect(await hover("pod 'Sen$0try'", "Sentry (9.0.0)")).toMatch(
    /\n\nSentry publishes no pods after 9.19.1.$/,
  );
});

test("says that there is none only where that is known", async () => {
  expect(await hover("pod 'Mas$0onry'")).toBe("Its authors offer no Swift package.");
  expect(await hover("pod 'Unh$0eard'")).toBeUndefined();
  expect(await hover("pod 'Sen$0try', :path => 'Sentry'")).toBeUndefined();
});
