// Writing, copying, linking and deleting files. It all goes to the process's overlay in memory.

import { basename, dirname, join } from "pathe";
import { ancestors } from "../../base/paths.js";
import { isDirectory } from "../../base/query/project.js";
import { attemptBuiltin } from "../evaluator/dispatch.js";
import type { Invocation } from "../evaluator/invocation.js";
import { Link, NewDirectory } from "../evaluator/overlay.js";
import { flattened } from "../values/deep.js";
import { PartialJson } from "../values/json.js";
import { RubyObject } from "../values/object.js";
import { scalarText } from "../values/text.js";
import { NIL, string, takenFrom, Unknowable, unknown, type Value } from "../values/value.js";
import { missingFile, statusOf } from "./files.js";
import { functions } from "./methods.js";

const STEPS_PER_WRITE = 20;
const UNKNOWN_TEXT = unknown("podls cannot tell what is written");

/** A change to files returns a count or a list of paths, which scripts hardly ever use. */
export const UNKNOWN_RESULT = unknown("podls does not work out what a change to files returns");

export const FILE_UTILS = functions({
  "mkdir mkdir_p makedirs mkpath": (call) => changeEach(call, makeDirectory),
  "rm rm_f rm_r rm_rf rmdir rmtree remove remove_dir remove_entry": (call) => changeEach(call, remove),
  touch: (call) => changeEach(call, touch),
  "cp cp_r copy copy_file copy_entry": (call) =>
    changeEach(call, (_, path) => copy(call, path, call.path(1))),
  "mv move": (call) => changeEach(call, (_, path) => move(call, path, call.path(1))),
  "ln_s ln_sf symlink": (call) => changeEach(call, (_, path) => makeLink(call, path, call.path(1))),
  "chmod chmod_R": () => UNKNOWN_RESULT,
});

export const TEMPFILE = functions({
  "create open new": (call) => {
    const file = new WrittenFile(call, temporaryPath(call), "w");
    return call.block ? call.yield(file) : file;
  },
});

/** `Dir.mktmpdir`. With a block, the folder lasts as long as that runs. */
export function makeTemporaryDirectory(call: Invocation): Value {
  const path = temporaryPath(call);
  set(call, path, new NewDirectory());
  if (!call.block) return string(path);
  try {
    return call.yield(string(path));
  } finally {
    remove(call, path);
  }
}

function temporaryPath({ run }: Invocation): string {
  return `/tmp/podls-${run.process.files.size}`;
}

/** What `File.open` gives for writing. */
export class WrittenFile extends RubyObject {
  readonly className = "File";

  constructor(
    call: Invocation,
    private readonly path: string,
    mode: string,
  ) {
    super();
    if (mode.startsWith("w")) writeContents(call, path, string(""));
  }

  override call(call: Invocation): Value | undefined {
    const { name, run } = call;
    if (name === "path") return string(this.path);
    if (/^(close|flush|fsync|binmode|sync=|chmod)$/.test(name)) return NIL;
    const before = run.project.read(this.path).text;
    const added = /^(write|print|<<|puts)$/.test(name) && call.args.length === 1 ? call.arg(0) : undefined;
    if (before === "" && added instanceof PartialJson) writeContents(call, this.path, added);
    else if (before === undefined || added?.kind !== "string") writeContents(call, this.path, UNKNOWN_TEXT);
    else {
      const lineEnd = name === "puts" && !added.text.endsWith("\n") ? "\n" : "";
      writeContents(call, this.path, takenFrom(added, string(before + added.text + lineEnd)));
    }
    return name === "<<" ? this : UNKNOWN_TEXT;
  }

  override escape(cause: Value, { process }: Invocation["run"]): void {
    process.files.set(this.path, cause);
  }
}

/** Applies a change to the path, or to each of the paths, that the call's first argument names. */
export function changeEach(call: Invocation, change: (call: Invocation, path: string) => void): Value {
  const done = attemptBuiltin(() => {
    for (const path of flattened(call.whole(call.arg(0)))) change(call, call.with({ args: [path] }).path(0));
    return NIL;
  });
  if (done.kind !== "unknown") return UNKNOWN_RESULT;
  if (call.run.shapesModel) call.run.changesFiles = true;
  call.run.hookHost?.onWrite(call, undefined);
  throw new Unknowable(done);
}

export function writeContents(call: Invocation, path: string, contents: Value): void {
  const { process, budget } = call.run;
  const text = scalarText(contents);
  budget.spendOnText(text?.length ?? 0);
  makeDirectory(call, dirname(path));
  const isKnown = text !== undefined && (process.isWhole || !contents.assumed);
  const entry = isKnown ? string(text) : unknown(`podls cannot tell what is written to ${path}`);
  set(call, process.files.locate(path).path, contents instanceof PartialJson ? contents : entry);
}

/** With the folders above it. */
export function makeDirectory(call: Invocation, path: string): void {
  const { project, reach } = call.run;
  const folders = [...ancestors(path)];
  const existing = folders.findIndex((folder) => project.status(folder) ?? project.isPrivate(folder));
  // A folder that may not be made must not cast doubt on all that lies beside the path.
  const missing = folders.slice(0, reach === "uncertain" ? Math.min(existing, 1) : existing);
  for (const folder of missing.reverse()) set(call, folder, new NewDirectory());
}

export function remove(call: Invocation, path: string): void {
  call.run.budget.spend(call.run.process.files.size / 4);
  set(call, path, NIL);
}

export function makeLink(call: Invocation, target: string, path: string): void {
  set(call, path, new Link(target));
}

/** A copy of a folder is a link to it, which reads the same. */
export function copy(call: Invocation, from: string, to: string): void {
  const { project, process, hookHost } = call.run;
  if (hookHost && attemptBuiltin(() => statusOf(call, from)) === undefined)
    return void missingFile(call, from);
  const path = isDirectory(project, to) ? join(to, basename(from)) : to;
  const { entry, path: source } = process.files.locate(from);
  // A link to a file would let a later write to one of the two change both.
  const text = entry ? undefined : project.read(from).text;
  if (text !== undefined) return writeContents(call, path, string(text));
  set(call, path, entry && !(entry instanceof NewDirectory) ? entry : new Link(source));
}

export function move(call: Invocation, from: string, to: string): void {
  const { project, process } = call.run;
  const { text } = project.read(from);
  const contents = text === undefined ? process.files.locate(from).entry : string(text);
  const path = isDirectory(project, to) ? join(to, basename(from)) : to;
  set(
    call,
    path,
    !contents || contents instanceof NewDirectory ? unknown(`${from} is moved there`) : contents,
  );
  remove(call, from);
}

export function touch(call: Invocation, path: string): void {
  if (!call.run.project.status(path)) writeContents(call, path, string(""));
}

function set(call: Invocation, path: string, entry: Value): void {
  const { run } = call;
  if (!(entry instanceof NewDirectory)) run.hookHost?.onWrite(call, path);
  run.budget.spend(STEPS_PER_WRITE);
  // Rules about a manifest alone look at the disk, not at the overlay.
  if (run.shapesModel && !run.process.isWhole) run.changesFiles = true;
  run.process.files.set(path, entry);
}
