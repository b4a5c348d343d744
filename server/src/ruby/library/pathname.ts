import { isAbsolute, normalize, relative } from "pathe";
import { resolve } from "../../base/paths.js";
import type { Invocation } from "../evaluator/invocation.js";
import { compare } from "../values/compare.js";
import { RubyObject } from "../values/object.js";
import { array, boolean, NIL, string, type Value } from "../values/value.js";
import { DIR, glob, namesIn } from "./directories.js";
import { each } from "./enumerable.js";
import { FILE } from "./files.js";
import { type Functions, functions, methods, upTo } from "./methods.js";
import { extensionOf, joinPaths, withoutFinalSlashes } from "./paths.js";

export class Pathname extends RubyObject {
  readonly className = "Pathname";

  constructor(readonly path: string) {
    super();
  }

  override text(): string {
    return this.path;
  }

  override compareTo(other: Value): number | undefined {
    return other instanceof Pathname ? compare(string(this.path), string(other.path)) : undefined;
  }

  override call(call: Invocation): Value | undefined {
    return PATHNAME_METHODS.get(call.name)?.(this, call);
  }
}

export const PATHNAME = functions({
  new: (call) => new Pathname(call.text(0)),
  "pwd getwd": ({ run }) => new Pathname(run.workingDirectory),
  glob: (call) => each(NIL, glob(call.text(0), call.run.workingDirectory, call).map(toPathname), call),
});

export const PATHNAME_METHODS = methods<Pathname>({
  to_path: ({ path }) => string(path),
  "+ / join": ({ path }, call) =>
    new Pathname(call.args.map((_, index) => call.text(index)).reduce(append, path)),
  parent: ({ path }) => new Pathname(append(path, "..")),
  cleanpath: ({ path }) => new Pathname(withoutFinalSlashes(normalize(path)) || "/"),
  "absolute?": ({ path }) => boolean(isAbsolute(path)),
  "relative?": ({ path }) => boolean(!isAbsolute(path)),
  sub_ext: ({ path }, call) =>
    new Pathname(path.slice(0, path.length - extensionOf(path).length) + call.text(0)),
  relative_path_from: ({ path }, call) => {
    if (isAbsolute(path) !== isAbsolute(call.text(0))) return call.misuse();
    return new Pathname(relative(call.path(0), resolve(call.run.workingDirectory, path)) || ".");
  },
  "dirname basename expand_path realpath": (self, call) => {
    const result = delegate(FILE, call.name, self, call);
    return result.kind === "string" ? new Pathname(result.text) : result;
  },
  "extname exist? file? directory? readable? symlink? read readlines open write delete unlink": (
    self,
    call,
  ) => delegate(FILE, call.name, self, call),
  each_line: (self, call) => delegate(FILE, "foreach", self, call),
  "mkpath mkdir": (self, call) => delegate(DIR, "mkdir", self, call),
  "children each_child": upTo(0, ({ path }, call) =>
    below(path, namesIn(call, resolve(call.run.workingDirectory, path)), call),
  ),
  glob: upTo(1, ({ path }, call) =>
    below(path, glob(call.text(0), resolve(call.run.workingDirectory, path), call), call),
  ),
});

function toPathname(path: string): Pathname {
  return new Pathname(path);
}

function below(path: string, found: readonly string[], call: Invocation): Value {
  return each(
    array([]),
    found.map((name) => new Pathname(append(path, name))),
    call,
  );
}

function delegate(table: Functions, name: string, self: Pathname, call: Invocation): Value {
  return table.get(name)?.(call.with({ name, args: [self, ...call.args] })) ?? call.misuse();
}

/** `Pathname#+` cancels the leading `..` of its argument against the end of the path, and no others. */
function append(path: string, addition: string): string {
  if (isAbsolute(addition)) return addition;
  const base = withoutFinalSlashes(path).split("/");
  const added = addition.split("/");
  while (added.length > 0) {
    if (added[0] === ".") added.shift();
    else if (base.at(-1) === ".") base.pop();
    else if (added[0] === ".." && isAbsolute(path) && base.join("") === "") added.shift();
    else if (added[0] !== ".." || !base.at(-1) || base.at(-1) === "..") break;
    else {
      base.pop();
      added.shift();
    }
  }
  const parts = [base.join("/") || (isAbsolute(path) ? "/" : ""), added.join("/")].filter(
    (part) => part !== "",
  );
  return parts.length > 0 ? joinPaths(parts) : ".";
}
