import { randomUUID } from "node:crypto";
import { type FileHandle, open, rename, rm } from "node:fs/promises";
import { dirname } from "pathe";

/**
 * Writes a file all at once or not at all, so that no reader sees half of it.
 * `finish` may adjust the new file before it takes the old one's place, or throw to leave the old one.
 */
export async function writeAtomically(
  path: string,
  content: Uint8Array | string,
  finish?: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const temporary = `${dirname(path)}/.podls-${randomUUID()}`;
  const file = await open(temporary, "wx", 0o600);
  try {
    try {
      await file.writeFile(content);
      await finish?.(file);
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
