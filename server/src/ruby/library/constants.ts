import type { Invocation } from "../evaluator/invocation.js";
import type { EvalContext } from "../evaluator/context.js";
import { hash } from "../values/hash.js";
import { array, string, type Value } from "../values/value.js";
import { JSON_FUNCTIONS, YAML_FUNCTIONS } from "./data.js";
import { DIR } from "./directories.js";
import { hashOfPairs } from "./enumerable.js";
import { Environment } from "./env.js";
import { FILE, writeFile } from "./files.js";
import { KERNEL } from "./kernel.js";
import { BuiltinModule, type Functions, functions } from "./methods.js";
import { PATHNAME } from "./pathname.js";

/** Made anew for each run, since scripts can add to them. */
export function defineStandardConstants({ root: { constants }, env }: EvalContext): void {
  const define = (name: string, own?: Functions) => constants.set(name, new BuiltinModule(name, own));
  constants.set("ENV", new Environment(env));
  constants.set("File", new BuiltinModule("File", FILE, { SEPARATOR: string("/") }));
  define("IO", FILE);
  define("Dir", DIR);
  define("Pathname", PATHNAME);
  define("JSON", JSON_FUNCTIONS);
  define("YAML", YAML_FUNCTIONS);
  define("Kernel", KERNEL);
  define("FileUtils", FILE_UTILS);
  define("Array", ARRAY_CLASS);
  define("Hash", HASH_CLASS);
  define("String", STRING_CLASS);
  define("Regexp", REGEXP_CLASS);
  define("Proc", PROC_CLASS);
  for (const name of ["Symbol", "Integer", "Float", "Numeric", "TrueClass", "FalseClass", "NilClass"])
    define(name);
}

const FILE_UTILS = functions({
  "mkdir mkdir_p cp cp_r copy copy_entry mv move ln_s ln_sf touch rm rm_f rm_r rm_rf remove_dir chmod":
    writeFile,
});

const ARRAY_CLASS = functions({
  new: (call) => withoutArguments(call, array([])),
  "[]": (call) => array([...call.args]),
});

const HASH_CLASS = functions({
  new: (call) => (call.block ? call.misuse() : { ...hash(), fallback: call.args[0] }),
  "[]": (call) => hashOfPairs(call.array(0).items, call),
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
