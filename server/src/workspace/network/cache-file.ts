import { createHash } from "node:crypto";
import { mkdir, readFile, utimes } from "node:fs/promises";
import { dirname } from "pathe";
import { writeAtomically } from "../atomic-write.js";
import { codeOf, Failure } from "./failure.js";

export interface Copy {
  readonly text: string;
  readonly etag: string | undefined;
}

/**
 * The file beside a copy holds the digest of the body that its ETag came with. So a body that was
 * damaged, or replaced by another editor between the two writes, is never confirmed by a 304.
 */
export async function readCopy(path: string): Promise<Copy | undefined> {
  const [body, tag] = await Promise.all(
    [path, `${path}.etag`].map((file) => readFile(file).catch(() => undefined)),
  );
  if (!body?.length) return undefined;
  const [, digest, etag] = /^(\w+) ([ -~]+)$/.exec(tag?.toString() ?? "") ?? [];
  return { text: new TextDecoder().decode(body), etag: digest === digestOf(body) ? etag : undefined };
}

export async function saveCopy(path: string, body: Buffer, etag: string | undefined): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeAtomically(path, body);
    if (etag) await writeAtomically(`${path}.etag`, `${digestOf(body)} ${etag}`);
  } catch (error) {
    throw unwritable(error);
  }
}

/** The modification time of a copy says when it was last known to be current. */
export async function touchCopy(path: string): Promise<void> {
  const now = new Date();
  await utimes(path, now, now).catch((error: unknown) => Promise.reject(unwritable(error)));
}

function digestOf(body: Buffer): string {
  return createHash("sha1").update(body).digest("hex");
}

function unwritable(error: unknown): Failure {
  return new Failure(`podls cannot write to its cache folder (${codeOf(error)})`);
}
