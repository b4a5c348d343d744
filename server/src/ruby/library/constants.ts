import type { Invocation } from "../evaluator/invocation.js";
import type { RubyProcess } from "../evaluator/process.js";
import { hash } from "../values/hash.js";
import { array, integer, string, type Value } from "../values/value.js";
import { JSON_FUNCTIONS, YAML_FUNCTIONS } from "./data.js";
import { DIR } from "./directories.js";
import { hashOfPairs } from "./enumerable.js";
import { KERNEL_COMMANDS, OPEN3, PIPES } from "./commands.js";
import { SHELLWORDS } from "./shell-words.js";
import { FILE } from "./files.js";
import { KERNEL } from "./kernel.js";
import { BuiltinModule, type Functions, functions } from "./methods.js";
import { PATHNAME } from "./pathname.js";
import { SET_CLASS } from "./set.js";
import { FILE_UTILS, TEMPFILE } from "./writes.js";

/** Made anew for each run, since scripts can add to them. */
export function defineStandardConstants({ root, environment }: RubyProcess): void {
  const { constants } = root;
  const define = (name: string, own?: Functions) => constants.set(name, new BuiltinModule(name, own));
  constants.set("Object", root);
  constants.set("ENV", environment);
  constants.set("File", new BuiltinModule("File", FILE, { SEPARATOR: string("/") }));
  define("IO", new Map([...FILE, ...PIPES]));
  define("Open3", OPEN3);
  define("Shellwords", SHELLWORDS);
  define("Tempfile", TEMPFILE);
  define("Set", SET_CLASS);
  define("Singleton");
  define("Dir", DIR);
  define("Pathname", PATHNAME);
  define("JSON", JSON_FUNCTIONS);
  define("YAML", YAML_FUNCTIONS);
  define("Kernel", new Map([...KERNEL, ...KERNEL_COMMANDS]));
  define("FileUtils", FILE_UTILS);
  define("Array", ARRAY_CLASS);
  define("Hash", HASH_CLASS);
  define("String", STRING_CLASS);
  define("Regexp", REGEXP_CLASS);
  define("Proc", PROC_CLASS);
  for (const name of ["Symbol", "Integer", "Float", "Numeric", "TrueClass", "FalseClass", "NilClass"])
    define(name);
}

const ARRAY_CLASS = functions({
  new: (call) => withoutArguments(call, array([])),
  "[]": (call) => array([...call.args]),
});

const HASH_CLASS = functions({
  new: (call) => (call.block ? call.misuse() : { ...hash(), fallback: call.args[0] }),
  "[]": (call) => {
    const pairs =
      call.args.length === 1 ? call.arg(0) : call.ask(array([...call.args]), "each_slice", integer(2));
    return pairs.kind === "array" && !call.hasUnknownSplat
      ? hashOfPairs(pairs.items, call)
      : call.misuse(pairs);
  },
});

const STRING_CLASS = functions({ new: (call) => string(call.args.length > 0 ? call.text(0) : "") });

const REGEXP_CLASS = functions({
  new: (call) =>
    call.args.length === 1 ? { kind: "regexp", source: call.text(0), flags: "" } : call.misuse(),
  "escape quote": (call) => string(call.text(0).replace(/[.*?+^$|\\(){}[\]-]/g, "\\$&")),
  last_match: (call) =>
    call.args[0] ? call.ask(call.run.lastMatch, "[]", call.args[0]) : call.run.lastMatch,
});

const PROC_CLASS = functions({ new: (call) => call.block ?? call.misuse() });

function withoutArguments(call: Invocation, value: Value): Value {
  return call.args.length === 0 ? value : call.misuse();
}
