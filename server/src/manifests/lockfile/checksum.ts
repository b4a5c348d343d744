import { createHash } from "node:crypto";
import type { Project } from "../../base/query/project.js";
import type { Lockfile } from "./model.js";

/** Whether the Podfile's text is the one that the last install saw. With `isExact`, it must be so to the byte. */
export function isLockedText(
  project: Project,
  podfile: string,
  lockfile: Lockfile,
  isExact = false,
): boolean {
  const file = project.read(podfile);
  if (file.text === undefined) return false;
  // An editor's text has lost its byte-order mark, and git may have changed the line ends for this machine alone.
  const exact = file.encoding === "utf-8-bom" ? `\uFEFF${file.text}` : file.text;
  const spellings = isExact ? [exact] : [file.text, `\uFEFF${file.text}`, file.text.replaceAll("\r\n", "\n")];
  return spellings.some(
    (text) => createHash("sha1").update(text).digest("hex") === lockfile.podfileChecksum?.text,
  );
}
