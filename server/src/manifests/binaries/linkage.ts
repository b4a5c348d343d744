// Whether a prebuilt binary is linked statically or dynamically, from its first bytes.

import { basename, extname, join } from "pathe";
import type { ConfinedProject } from "../../base/trust/confined.js";

export type BinaryLinkage = "static" | "dynamic";

const ARCHIVE_MAGIC = "!<arch>\n";
const MACH_O_MAGICS = [0xfeedface, 0xfeedfacf];
const FAT_MAGIC = 0xcafebabe;
const FAT_64_MAGIC = 0xcafebabf;
/** This is the Mach-O file type MH_DYLIB. CocoaPods takes every other type for static. */
const DYLIB = 6;
/** This covers a Mach-O header up to its file type, and a fat header up to the offset of its first slice. */
const HEAD_SIZE = 24;

/**
 * Takes a library or a `.framework` folder. The answer is undefined for what is missing or is no binary, such as
 * a Git LFS pointer or a text stub.
 */
export function linkageOfBinary(project: ConfinedProject, path: string): BinaryLinkage | undefined {
  const file = extname(path) === ".framework" ? join(path, basename(path, ".framework")) : path;
  const head = headAt(project, file, 0);
  const slice = head && offsetOfFirstSlice(head);
  return linkageOfHead(slice === undefined ? head : headAt(project, file, slice));
}

/** A fat file holds one binary for each architecture, and CocoaPods looks at the first. */
function offsetOfFirstSlice(head: DataView): number | undefined {
  if (head.byteLength < HEAD_SIZE) return undefined;
  const magic = head.getUint32(0);
  if (magic === FAT_MAGIC) return head.getUint32(16);
  return magic === FAT_64_MAGIC ? Number(head.getBigUint64(16)) : undefined;
}

function linkageOfHead(head: DataView | undefined): BinaryLinkage | undefined {
  if (!head || head.byteLength < ARCHIVE_MAGIC.length) return undefined;
  if ([...ARCHIVE_MAGIC].every((letter, index) => head.getUint8(index) === letter.charCodeAt(0)))
    return "static";
  const isLittleEndian = MACH_O_MAGICS.includes(head.getUint32(0, true));
  if (head.byteLength < 16 || !(isLittleEndian || MACH_O_MAGICS.includes(head.getUint32(0))))
    return undefined;
  return head.getUint32(12, isLittleEndian) === DYLIB ? "dynamic" : "static";
}

function headAt(project: ConfinedProject, path: string, offset: number): DataView | undefined {
  const bytes = project.bytes(path, offset, HEAD_SIZE);
  return bytes && new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
