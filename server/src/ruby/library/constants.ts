import type { RubyProcess } from "../evaluator/process.js";
import { string } from "../values/value.js";
import { ARRAY_CLASS, HASH_CLASS, PROC_CLASS, REGEXP_CLASS, STRING_CLASS } from "./class-methods.js";
import { JSON_FUNCTIONS, YAML_FUNCTIONS } from "./data.js";
import { DIR } from "./directories.js";
import { KERNEL_COMMANDS, OPEN3, PIPES } from "./commands.js";
import { SHELLWORDS } from "./shell-words.js";
import { FILE } from "./files.js";
import { KERNEL } from "./kernel.js";
import { BuiltinModule, type FunctionLookup } from "./methods.js";
import { PATHNAME } from "./pathname.js";
import { SET_CLASS } from "./set.js";
import { FILE_UTILS, TEMPFILE } from "./writes.js";

/** Made again for each run, since scripts can add to them. */
export function defineStandardConstants({ root, environment }: RubyProcess): void {
  const { constants } = root;
  const define = (name: string, own?: FunctionLookup) => constants.set(name, new BuiltinModule(name, own));
  constants.set("Object", root);
  constants.set("ENV", environment);
  constants.set("File", new BuiltinModule("File", FILE, { SEPARATOR: string("/") }));
  define("IO", either(PIPES, FILE));
  define("Open3", OPEN3);
  define("Shellwords", SHELLWORDS);
  define("Tempfile", TEMPFILE);
  define("Set", SET_CLASS);
  define("Singleton");
  define("Enumerable");
  define("Dir", DIR);
  define("Pathname", PATHNAME);
  define("JSON", JSON_FUNCTIONS);
  define("YAML", YAML_FUNCTIONS);
  define("Kernel", either(KERNEL_COMMANDS, KERNEL));
  define("FileUtils", FILE_UTILS);
  define("Array", ARRAY_CLASS);
  define("Hash", HASH_CLASS);
  define("String", STRING_CLASS);
  define("Regexp", REGEXP_CLASS);
  define("Proc", PROC_CLASS);
  for (const name of ["Symbol", "Integer", "Float", "Numeric", "TrueClass", "FalseClass", "NilClass"])
    define(name);
}

function either(first: FunctionLookup, second: FunctionLookup): FunctionLookup {
  return { get: (name) => first.get(name) ?? second.get(name) };
}
