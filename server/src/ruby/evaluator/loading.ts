// Runs other files, for require, load and eval.

import { dirname, isAbsolute } from "pathe";
import { resolve, spelledAsOnDisk } from "../../base/paths.js";
import { cached, isFile } from "../../base/query/project.js";
import { IS_PRIVATE } from "../../base/trust/confined.js";
import { missingFile } from "../library/files.js";
import { parseRuby } from "../syntax/parser.js";
import type { RubyProcess } from "./process.js";
import { rubyFileAt } from "../syntax/query.js";
import type { RubyFile } from "../syntax/tree.js";
import { Table } from "../values/object.js";
import { scalarText } from "../values/text.js";
import { boolean, type Value } from "../values/value.js";
import { evaluateBody } from "./expressions.js";
import type { Invocation } from "./invocation.js";
import type { Scope } from "./scope.js";
import { leavable } from "./speculation.js";

/** These libraries add nothing to a DSL. What they do add is unknown where it is used. */
const HARMLESS_LIBRARY =
  /^(json|yaml|psych|singleton|forwardable|stringio|timeout|zlib|cgi|pathname|fileutils|set|date|time|open3|open-uri|uri|net\/https?|erb|digest(\/.*)?|tmpdir|tempfile|shellwords|securerandom|base64|ostruct|rbconfig|rubygems|find|pp|English|etc|logger|csv|rexml\/.*|xcodeproj|cocoapods(-core)?|colored2?|plist|cfpropertylist|active_support.*)$/;

export const LOADING = new Map<string, (call: Invocation) => Value>([
  ["require", loadFile],
  ["require_relative", loadFile],
  ["load", loadFile],
  ["eval", evaluateText],
  ["instance_eval", evaluateText],
]);

function loadFile(call: Invocation): Value {
  const { run, name } = call;
  const written = scalarText(call.args[0]);
  if (written !== undefined && name === "require" && HARMLESS_LIBRARY.test(written)) return boolean(true);

  const named = written === undefined ? undefined : scriptPath(call, written);
  const path = named && spelledAsOnDisk(run.project, named);
  const exists = path !== undefined && isFile(run.project, path);
  if (exists && call.scope.file === run.file)
    run.trace.definitions.set(call.node, { path, start: 0, end: 0 });
  if (run.dialect.standsInFor(path ?? written, call))
    return unread(call, "a framework's script is not evaluated");
  if (written === undefined) return unreadScript(call, "podls cannot read a file whose path is unknown");
  if (path === undefined) {
    run.process.hasUnreadGem = true;
    return unread(call, `podls cannot read ${written}`);
  }
  if (run.project.isPrivate(path)) return unreadScript(call, `${path} ${IS_PRIVATE}`);
  if (!exists) {
    try {
      return missingFile(call, path);
    } finally {
      run.hasUnreadCode = true;
      run.process.hasUnreadScript ||= run.rescuers === 0;
    }
  }

  const realPath = run.project.realPath(path);
  if (name !== "load" && run.process.required.has(realPath)) return boolean(false);
  run.journal.assign(run.process.required, realPath, boolean(true));
  const file = readableScript(call, path);
  if (!file) return unreadScript(call, `podls cannot read ${path}`);
  runFile(call, file, { self: run.main, methods: run.root.instanceMethods, modules: [] });
  return boolean(true);
}

/** Returns undefined for a name that Ruby looks for among the installed gems. */
function scriptPath({ name, run, scope }: Invocation, written: string): string | undefined {
  const file = name === "load" || written.endsWith(".rb") ? written : `${written}.rb`;
  if (name === "require_relative") return resolve(dirname(run.project.realPath(scope.file.path)), file);
  const path = resolve(run.workingDirectory, file);
  const isExplicit = isAbsolute(written) || /^\.\.?\//.test(written);
  return isExplicit || name === "load" ? path : undefined;
}

function evaluateText(call: Invocation): Value {
  const [code] = call.args;
  if (!code && call.block) return call.resend({ receiver: call.scope.self });
  const path = code?.kind === "string" ? code.contentsOf : undefined;
  const file = path === undefined ? undefined : readableScript(call, path);
  if (!file) return call.run.unreadCode(call.at, "podls cannot read the code that is evaluated here");
  return runFile(call, file, { ...call.scope, outer: call.scope });
}

function readableScript({ run }: Invocation, path: string): RubyFile | undefined {
  const file = rubyFileIn(run.process, path);
  return file?.problems.length === 0 ? file : undefined;
}

/** The file as the process sees it, under the path that it is asked for by. */
export function rubyFileIn({ files }: RubyProcess, written: string): RubyFile | undefined {
  const { path, entry } = files.locate(written);
  if (entry)
    return entry.kind === "string"
      ? writtenFile(files.project, { path: written, text: entry.text })
      : undefined;
  const file = rubyFileAt(files.project, path);
  return file && path !== written ? { ...file, path: written } : file;
}

/** Scripts write the same text on every run. */
const writtenFile = cached((_, { path, text }: { path: string; text: string }) => parseRuby(path, text));

function runFile(
  call: Invocation,
  file: RubyFile,
  around: Pick<Scope, "self" | "methods" | "modules" | "outer">,
): Value {
  const exit = {};
  const scope: Scope = { ...around, file, body: file.body, locals: new Table(), exits: { return: exit } };
  return leavable(call.run, exit, () => evaluateBody(call.run, scope, file.body));
}

function unreadScript(call: Invocation, reason: string): Value {
  call.run.process.hasUnreadScript = true;
  return unread(call, reason);
}

/** Loading a file cannot touch the DSL, so the model has a gap only where what the file defines is used. */
function unread({ run, at }: Invocation, reason: string): Value {
  run.hasUnreadCode = true;
  run.unknownCalls++;
  return { kind: "unknown", reason, origin: at };
}
