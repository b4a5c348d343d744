import * as fs from "node:fs";
import { dirname, relative } from "pathe";
import { ancestors } from "../base/paths.js";
import type { Addition } from "../swiftpm/convert/index.js";

/** Creates all of the files and links or none, and replaces nothing. Returns the reason if it could not. */
export function createFiles(additions: readonly Addition[]): string | undefined {
  const undo: (() => void)[] = [];
  try {
    for (const addition of additions) create(addition, undo);
    return undefined;
  } catch (error) {
    for (const step of undo.reverse()) step();
    return reasonFor(error as NodeJS.ErrnoException);
  }
}

/** Saves a file of podls' own, in place of an earlier one. Returns the reason if it could not. */
export function savePreview(path: string, text: string): string | undefined {
  try {
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    fs.writeFileSync(path, text);
    return undefined;
  } catch (error) {
    return reasonFor(error as NodeJS.ErrnoException);
  }
}

function create(addition: Addition, undo: (() => void)[]): void {
  const { path } = addition;
  for (const folder of [...ancestors(dirname(path))].filter((each) => !fs.existsSync(each)).reverse()) {
    fs.mkdirSync(folder);
    undo.push(() => fs.rmdirSync(folder));
  }
  if ("linkTo" in addition) {
    fs.symlinkSync(relative(dirname(path), addition.linkTo), path);
    undo.push(() => fs.unlinkSync(path));
    return;
  }
  const descriptor = fs.openSync(path, "wx");
  undo.push(() => fs.unlinkSync(path));
  try {
    fs.writeFileSync(descriptor, addition.text);
  } finally {
    fs.closeSync(descriptor);
  }
}

function reasonFor({ code = "", syscall, message }: NodeJS.ErrnoException): string {
  if (code === "EEXIST") return "a file is in the way";
  if (code === "EPERM" && syscall === "symlink") return "this system does not allow symbolic links";
  return ["EACCES", "EPERM", "EROFS"].includes(code) ? "the folder is read-only" : message;
}
