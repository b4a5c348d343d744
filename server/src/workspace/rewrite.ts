import { accessSync, constants, realpathSync, type Stats, statSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { byteOrderMarkOf, decode, encode } from "../base/text/encoding.js";
import { writeAtomically } from "./atomic-write.js";
import { readRegularFile } from "./disk.js";

/**
 * Replaces a file's text all at once or not at all, keeping its encoding, byte-order mark, owner, mode and
 * symbolic links. Returns the reason if it could not.
 */
export async function rewriteFile(path: string, before: string, after: string): Promise<string | undefined> {
  try {
    const target = realpathSync(path);
    accessSync(target, constants.W_OK);
    const saved = readRegularFile(target);
    const file = decode(saved);
    if (file?.text !== before) return "it changed while it was being checked";
    const bytes = encode(after, file.encoding);
    if (!bytes) return "its encoding lacks a character that the edit needs";
    const original = statSync(target);
    // Writing in place would keep the links, but would also change the other copies, such as pnpm's store.
    if (original.nlink > 1) return "it has other hard links, from which an edit would separate it";
    await writeAtomically(target, Buffer.concat([byteOrderMarkOf(saved), bytes]), (copy) =>
      makeLike(original, copy),
    );
    return undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return ["EACCES", "EPERM", "EROFS"].includes(code ?? "") ? "it or its folder is read-only" : message;
  }
}

async function makeLike({ uid, gid, mode }: Stats, copy: FileHandle): Promise<void> {
  const created = await copy.stat();
  if (created.uid !== uid || created.gid !== gid) {
    await copy.chown(uid, gid).catch(() => {
      throw new Error("it belongs to another user or group, which an edit could not keep");
    });
  }
  await copy.chmod(mode);
  await copy.sync();
}
