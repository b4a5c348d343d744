import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { resolve } from "../../base/paths.js";
import { byteOrderMarkOf, decode } from "../../base/text/encoding.js";
import { disk } from "../../workspace/disk.js";
import { UsageError } from "../command.js";
import { warn } from "../terminal.js";

const MAX_MEGABYTES = 64;

/** Returns the words themselves, the file that they name, or else standard input. */
export async function textToExplain(operands: readonly string[]): Promise<string> {
  const words = operands.join(" ");
  const isGiven = operands.length > 0 && words !== "-";
  if (isGiven && disk.status(resolve(process.cwd(), words))?.kind !== "file") return words;
  if (!isGiven && process.stdin.isTTY) warn("paste the output, then press Enter and Ctrl-D.");
  try {
    const bytes = await lastBytesOf(isGiven ? createReadStream(words) : process.stdin);
    // The words to look for are ASCII, so only UTF-16 needs care, and stray bytes do no harm.
    const isUtf16 = byteOrderMarkOf(bytes).length === 2;
    return (isUtf16 ? decode(bytes)?.text : undefined) ?? bytes.toString();
  } catch (error) {
    throw new UsageError(`cannot read ${isGiven ? words : "standard input"}: ${(error as Error).message}`);
  }
}

/** A build stops at its error, so the end of a huge log is the part to keep. */
async function lastBytesOf(stream: Readable): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  let isCut = false;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    while (size > MAX_MEGABYTES * 2 ** 20) {
      size -= chunks.shift()?.length ?? 0;
      isCut = true;
    }
  }
  if (isCut) warn(`only the last ${MAX_MEGABYTES} MB of the text were searched.`);
  return Buffer.concat(chunks);
}
