import { expect, test } from "vitest";
import { pathOfUri, uriOfPath } from "./uris.js";

test.each([
  ["file:///c%3A/My%20App/Podfile", "win32", "C:/My App/Podfile"],
  ["file:///C:/app/Podfile", "win32", "C:/app/Podfile"],
  ["file://server/share/Podfile", "win32", "//server/share/Podfile"],
  ["file:///%E6%97%A5%23/Podfile", "linux", "/日#/Podfile"],
])("%s on %s", (uri, platform, path) => {
  expect(pathOfUri(uri, platform)).toBe(path);
  expect(pathOfUri(uriOfPath(path), platform)).toBe(path);
});

test("an old revision is not the file", () => expect(pathOfUri("git:/app/Podfile?HEAD")).toBeUndefined());
