import { basename } from "pathe";
import type { Project } from "../../base/query/project.js";
import { linesOf } from "../../base/text/line-index.js";
import { counted } from "../../base/text/words.js";
import { BUILD_ADVICE, type Conversion, convertPodspec } from "../../swiftpm/convert/index.js";
import { createFiles } from "../../workspace/create-files.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { collectFiles, displayPath } from "../paths.js";
import { openSession, warnOfBrokenSettings } from "../session.js";
import { escapeControls, escapedJson, print, warn } from "../terminal.js";

export const convert: Command = {
  flags: {
    write: { help: "Save Package.swift, and the links and files that it needs" },
    format: { value: ["text", "json"], help: "How to report; text by default" },
  },

  run(given) {
    const { project } = openSession(given);
    const path = onePodspec(project, given.operands);
    warnOfBrokenSettings(project, [path]);
    const isForWriting = given.has("write");
    const conversion = convertPodspec(project, path, { isForWriting });
    const { manifest, additions } = conversion;

    const failure = isForWriting && manifest ? createFiles([...additions, manifest]) : undefined;
    if (failure) throw new UsageError(`nothing was written, because ${failure}.`);
    if (given.value("format") === "json") print(escapedJson(asJson(project, path, conversion)));
    else report(project, conversion, isForWriting);
    return Promise.resolve(manifest ? ExitStatus.fine : ExitStatus.foundErrors);
  },
};

function onePodspec(project: Project, operands: readonly string[]): string {
  const [path, other] =
    operands.length > 0 ? collectFiles(project, operands, ["podspec", "podspec-json"]) : [];
  if (path === undefined) throw new UsageError("name a podspec, as in podls convert MyKit.podspec.");
  if (other !== undefined)
    throw new UsageError(`give one podspec, not both ${basename(path)} and ${basename(other)}.`);
  return path;
}

function asJson(project: Project, path: string, { status, manifest, additions, notes }: Conversion): object {
  return {
    file: displayPath(path),
    status,
    manifest: manifest ? displayPath(manifest.path) : null,
    notes: notes.map(({ kind, at, message }) => ({
      line: linesOf(project, path).lineAt(at.start) + 1,
      kind,
      message,
    })),
    text: manifest?.text ?? null,
    additions: additions.map((each) => ({
      ...each,
      path: displayPath(each.path),
      linkTo: "linkTo" in each ? displayPath(each.linkTo) : undefined,
    })),
  };
}

/** Standard output gets the manifest alone, so that it can be redirected. */
function report(project: Project, { manifest, additions, notes }: Conversion, isWritten: boolean): void {
  const links = additions.filter((each) => "linkTo" in each).length;
  const amounts = [counted(links, "link"), counted(additions.length - links, "small file")];
  const extras = amounts.filter((amount) => !amount.startsWith("0 ")).join(" and ");
  if (manifest && isWritten)
    print(escapeControls(`Wrote ${displayPath(manifest.path)}${extras && `, with ${extras}`}.`));
  else if (manifest) print(manifest.text.trimEnd());

  for (const { kind, at, message } of notes)
    warn(`${displayPath(at.path)}:${linesOf(project, at.path).lineAt(at.start) + 1}: ${kind}: ${message}`);
  if (!manifest) return;
  if (!isWritten)
    warn(
      `--write saves this as ${displayPath(manifest.path)}${extras && `, with the ${extras} that it needs`}.`,
    );
  warn(BUILD_ADVICE);
}
