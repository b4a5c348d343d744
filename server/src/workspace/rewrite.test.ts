import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "pathe";
import { expect, onTestFinished, test, vi } from "vitest";
import { rewriteFile } from "./rewrite.js";

function podfile() {
  const folder = mkdtempSync(join(tmpdir(), "podls-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "Podfile");
  writeFileSync(path, "old");
  return { path, folder, text: () => readFileSync(path, "utf8") };
}

/** Only root can give a file away, so new files are made to seem another user's. Returns the spy on `chown`. */
async function asAnotherUser(path) {
  const file = await open(path);
  const methods = Object.getPrototypeOf(file);
  await file.close();
  const spies = [
    vi.spyOn(methods, "chown"),
    vi.spyOn(methods, "stat").mockResolvedValue({ uid: -2, gid: -2 }),
  ];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  return spies[0];
}

test("refuses a file with other hard links, and leaves them joined", async () => {
  const { path, folder, text } = podfile();
  linkSync(path, join(folder, "Twin"));
  expect(await rewriteFile(path, "old", "new")).toBe(
    "it has other hard links, from which an edit would separate it",
  );
  expect([text(), statSync(path).nlink]).toEqual(["old", 2]);
});

test("gives the new file the owner and group of the old", async () => {
  const { path, text } = podfile();
  const { uid, gid } = statSync(path);
  const chown = await asAnotherUser(path);
  expect(await rewriteFile(path, "old", "new")).toBeUndefined();
  expect(chown).toHaveBeenCalledWith(uid, gid);
  expect(text()).toBe("new");
});

test("refuses where the owner cannot be kept, and leaves nothing behind", async () => {
  const { path, folder, text } = podfile();
  (await asAnotherUser(path)).mockRejectedValue({ code: "EPERM" });
  expect(await rewriteFile(path, "old", "new")).toBe(
    "it belongs to another user or group, which an edit could not keep",
  );
  expect([text(), readdirSync(folder)]).toEqual(["old", ["Podfile"]]);
});

test("refuses a file that changed meanwhile", async () => {
  const { path, text } = podfile();
  expect(await rewriteFile(path, "older", "new")).toBe("it changed while it was being checked");
  expect(text()).toBe("old");
});
