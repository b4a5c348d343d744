// What the commands that change a Podfile share.

import { join } from "pathe";
import { fileKindOf, PODFILE_NAMES } from "../base/file-kind.js";
import { ancestors, resolve } from "../base/paths.js";
import { applyEdits, type TextEdit } from "../base/text/span.js";
import type { Store } from "../base/query/store.js";
import { disk } from "../workspace/disk.js";
import { rewriteFile } from "../workspace/rewrite.js";
import { type Arguments, type Flags, UsageError } from "./command.js";
import { appFoldersIn, displayPath } from "./paths.js";
import { openSession, warnOfBrokenSettings } from "./session.js";
import { escapeControls, print } from "./terminal.js";

export const DRY_RUN: Flags = { "dry-run": { help: "Show the change, but leave the Podfile as it is" } };

export interface EditedPodfile {
  readonly store: Store;
  readonly path: string;
  readonly text: string;
}

/** Opens the Podfile that the operand names; without one, that in this folder, in `ios`, or above. */
export function openPodfile(given: Arguments, operand: string | undefined): EditedPodfile {
  const above = operand === undefined ? [...ancestors(resolve(process.cwd(), "."))] : [];
  const path = podfileNamedBy(operand ?? ".") ?? firstPodfileIn(above);
  if (!path) throw new UsageError(`there is no Podfile in ${operand ?? "this folder"}.`);
  const store = openSession({ ...given, operands: operand === undefined ? [] : [operand] });
  const { text } = store.project.read(path);
  if (text === undefined) throw new UsageError(`${displayPath(path)} cannot be read.`);
  warnOfBrokenSettings(store.project, [path]);
  return { store, path, text };
}

/** The operand itself, or the Podfile in that folder or in its `ios` folder. */
export function podfileNamedBy(operand: string): string | undefined {
  const path = resolve(process.cwd(), operand);
  if (disk.status(path)?.kind !== "file") return firstPodfileIn(appFoldersIn(path));
  return fileKindOf(path) === "podfile" ? path : undefined;
}

function firstPodfileIn(folders: readonly string[]): string | undefined {
  return folders
    .flatMap((folder) => PODFILE_NAMES.map((name) => join(folder, name)))
    .find((candidate) => disk.status(candidate)?.kind === "file");
}

/** Writes the edits unless this is a dry run, and says which it was. */
export async function saveEdits(
  given: Arguments,
  { path, text }: EditedPodfile,
  edits: readonly TextEdit[],
): Promise<void> {
  const file = displayPath(path);
  if (given.has("dry-run")) return print(escapeControls(`This was a dry run, so ${file} is unchanged.`));
  const refusal = await rewriteFile(path, text, applyEdits(text, edits));
  if (refusal) throw new UsageError(`cannot change ${file}: ${refusal}.`);
  print(escapeControls(`Changed ${file}. Run pod install next.`));
}
