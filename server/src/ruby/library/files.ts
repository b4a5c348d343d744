// File and IO. Reading sees the project with what the process has written.

import { dirname, isAbsolute } from "pathe";
import { spelledAsOnDisk } from "../../base/paths.js";
import { IS_PRIVATE } from "../../base/trust/confined.js";
import type { Invocation } from "../evaluator/invocation.js";
import { flattened } from "../values/deep.js";
import { PartialJson } from "../values/json.js";
import { RubyObject } from "../values/object.js";
import { scalarText, toText } from "../values/text.js";
import { array, asAssumed, boolean, NIL, string, Unknowable, unknown, type Value } from "../values/value.js";
import { each } from "./enumerable.js";
import { functions } from "./methods.js";
import { baseName, directoryName, expandPath, extensionOf, joinPaths } from "./paths.js";
import { linesOf } from "./string.js";
import { changeEach, makeLink, move, remove, UNKNOWN_RESULT, writeContents, WrittenFile } from "./writes.js";

export const FILE = functions({
  join: (call) => {
    const parts = flattened(call.whole(array([...call.args])));
    return parts.length === 0 || parts.some((part) => part.kind === "nil")
      ? call.misuse()
      : string(joinPaths(parts.map(toText)));
  },
  absolute_path: (call) =>
    call.text(0).startsWith("~") ? call.misuse() : call.resend({ name: "expand_path" }),
  expand_path: (call) => string(expandPath(call.text(0), call.args[1] ? call.text(1) : ".", call)),
  realpath: (call) => {
    const path = expandPath(call.text(0), call.args[1] ? call.text(1) : ".", call);
    return statusOf(call, path) ? string(call.run.project.realPath(path)) : missingFile(call, path);
  },
  dirname: (call) => (call.args.length === 1 ? string(directoryName(call.text(0))) : call.misuse()),
  basename: (call) => string(baseName(call.text(0), call.args[1] && call.text(1))),
  extname: (call) => string(extensionOf(call.text(0))),
  "absolute_path?": (call) => boolean(isAbsolute(call.text(0))),
  "exist? readable?": (call) => probe(call, call.path(0)),
  "exists?": (call) => probeWithRemovedMethod("File", call),
  "file?": (call) => probe(call, call.path(0), "file"),
  "directory?": (call) => probe(call, call.path(0), "directory"),
  "read binread": (call) => (call.args[1]?.kind === "integer" ? call.misuse() : readFile(call, call.path(0))),
  "readlines foreach": (call) => eachLine(readFile(call, call.path(0)), call, 1),
  "open new": (call) => {
    const mode = scalarText(call.args[1]) ?? "";
    if (/^[wa]|\+/.test(mode)) return openForWriting(call, mode);
    const contents = readFile(call, call.path(0));
    const file = contents.kind === "string" ? new OpenFile(contents) : contents;
    return call.block ? call.yield(file) : file;
  },
  "write binwrite": (call) => {
    const isPlain = call.args.length === 2;
    changeEach(call, (_, path) =>
      writeContents(call, path, isPlain ? call.arg(1) : unknown("it is appended to")),
    );
    return unknown("podls does not count what is written");
  },
  "delete unlink": (call) => changeEach(call, remove),
  symlink: (call) => changeEach(call, () => makeLink(call, call.text(0), call.path(1))),
  rename: (call) => changeEach(call, (_, path) => move(call, path, call.path(1))),
  chmod: () => UNKNOWN_RESULT,
  path: (call) => string(call.text(0)),
  "symlink?": (call) => {
    const path = call.path(0);
    const entries = statusOf(call, path) ? call.run.project.list(dirname(path)) : [];
    return boolean(entries.some(({ name, isLink }) => isLink && name === baseName(path)));
  },
});

function openForWriting(call: Invocation, mode: string): Value {
  let file: Value = NIL;
  changeEach(call, (_, path) => (file = new WrittenFile(call, path, mode)));
  return call.block ? call.yield(file) : file;
}

export class OpenFile extends RubyObject {
  readonly className = "File";
  /** What `gets` has yet to give. */
  private lines?: Value[];

  constructor(readonly contents: Value) {
    super();
  }

  override call(call: Invocation): Value | undefined {
    if (call.name === "read" && call.args.length === 0) return this.rest();
    if (call.name === "close") return NIL;
    if (call.name === "gets" && this.contents.kind === "string")
      return (this.lines ??= linesOf(this.contents.text, call).reverse()).pop() ?? NIL;
    return /^(each|each_line|readlines)$/.test(call.name) ? eachLine(this.rest(), call) : undefined;
  }

  /** What is left after the lines that `gets` has given. */
  private rest(): Value {
    return this.lines ? string(this.lines.splice(0).reverse().map(toText).join("")) : this.contents;
  }
}

export function readFile(call: Invocation, written: string): Value {
  if (!statusOf(call, written)) return missingFile(call, written);
  if (call.run.hookHost?.isGenerated(written)) throw new Unknowable(`${written} is yet to be generated`);
  const path = spelledAsOnDisk(call.run.project, written);
  const { entry } = call.run.process.files.locate(path);
  if (entry instanceof PartialJson) return entry;
  const file = call.run.project.read(path);
  if (file.text === undefined)
    throw new Unknowable(file.problem === "private" ? `${path} ${IS_PRIVATE}` : `podls cannot read ${path}`);
  const { text } = file;
  call.run.budget.spendOnText(text.length);
  return { ...string(text), contentsOf: path, origin: { path, start: 0, end: text.length } };
}

export function probe(call: Invocation, path: string, kind?: "file" | "directory"): Value {
  const { dialect, project } = call.run;
  if (scalarText(call.args[0]) === "") return boolean(false);
  if (dialect.mayAssumeAbsence?.(call) && project.isPrivate(path)) return boolean(false);
  const found = statusOf(call, path);
  if (found) return boolean(!kind || found === kind);
  call.run.probedFiles.add(path);
  // What a hook's author probes for may exist on another machine, and what a script does once a command has run.
  const { hookHost, file, changesFiles } = call.run;
  const mayExist = hookHost && (call.scope.file === file || changesFiles);
  return mayExist ? asAssumed(boolean(false)) : call.run.absent(boolean(false));
}

export function probeWithRemovedMethod(owner: string, call: Invocation): Value {
  const { run, scope, node, nameSpan } = call;
  const cause = { kind: "removed-method", name: `${owner}.exists?`, replacement: "exist?" } as const;
  run.failures.push(run.failure(cause, scope, node, nameSpan, false));
  return probe(call, call.path(0), owner === "Dir" ? "directory" : undefined);
}

export function missingFile(call: Invocation, path: string): Value {
  const { run } = call;
  const mayBeCreated = run.changesFiles && run.hookHost?.isGenerated(path) !== false;
  if (mayBeCreated) return run.gap(call.at, `${path} does not exist yet, but a command may create it`);
  const isAssumed =
    (run.probedFiles.has(path) && !run.process.isWhole) || call.args.some((arg) => arg.assumed);
  return call.fail({ kind: "missing-file", path, wantedBy: call.name }, isAssumed);
}

/** Throws where the disk as it is now says nothing of the disk as the code will find it. */
export function statusOf({ run }: Invocation, path: string): string | undefined {
  if (run.isInHook && !run.hookHost)
    throw new Unknowable("a hook sees the files as they are after installing");
  const isGenerated = run.hookHost?.isGenerated(path);
  if (isGenerated !== undefined) return isGenerated ? "file" : undefined;
  const { entry } = run.process.files.locate(path);
  if (entry?.kind === "unknown") throw new Unknowable(entry);
  run.budget.spend(10);
  const status = run.project.status(spelledAsOnDisk(run.project, path));
  if (!status && run.project.isPrivate(path)) throw new Unknowable(`${path} ${IS_PRIVATE}`);
  return status?.kind;
}

function eachLine(contents: Value, call: Invocation, skipped = 0): Value {
  return contents.kind === "string"
    ? each(NIL, linesOf(contents.text, call, skipped), call)
    : call.misuse(contents);
}
