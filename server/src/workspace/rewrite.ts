import * as fs from "node:fs";
import { byteOrderMarkOf, decode, encode } from "../base/text/encoding.js";
import { readRegularFile } from "./disk.js";

/**
 * Replaces a file's text all at once or not at all, keeping its encoding, byte-order mark, mode and
 * any link to it. Returns the reason if it could not.
 */
export function rewriteFile(path: string, before: string, after: string): string | undefined {
  try {
    const target = fs.realpathSync(path);
    fs.accessSync(target, fs.constants.W_OK);
    const saved = readRegularFile(target);
    const file = decode(saved);
    if (file?.text !== before) return "it changed while it was being checked";
    const bytes = encode(after, file.encoding);
    if (!bytes) return "its encoding lacks a character that a fix needs";
    replaceAtomically(target, Buffer.concat([byteOrderMarkOf(saved), bytes]));
    return undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return ["EACCES", "EPERM", "EROFS"].includes(code ?? "") ? "it or its folder is read-only" : message;
  }
}

function replaceAtomically(target: string, bytes: Uint8Array): void {
  const { mode, uid, gid } = fs.statSync(target);
  const temporary = `${target}.podls-${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, bytes, { flag: "wx", mode, flush: true });
    // Root, as in a container, must not take the file from its owner.
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
