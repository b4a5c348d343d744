// What the common core methods accept. The first kind of each list is the usual one.

import { memoize } from "../../../base/memo.js";
import type { ArgumentKind } from "../../evaluator/evaluation.js";
import { byName } from "../methods.js";

type Kinds = readonly ArgumentKind[];

/** Arguments that it does not cover may be anything. */
interface Signature {
  readonly positional?: readonly Kinds[];
  readonly each?: Kinds;
}

const STRING: Kinds = ["string"];
const NUMBER: Kinds = ["number"];
const ARRAY: Kinds = ["array"];
const PATTERN: Kinds = ["string", "regexp"];
const PATH: Kinds = ["string", "pathname"];

const takes = (...positional: Kinds[]): Signature => ({ positional });

const NUMERIC = { "+ - * / % ** < <= > >=": takes(NUMBER) };

/** A key may list several methods, separated by spaces. */
const SIGNATURES: Readonly<Record<string, Record<string, Signature>>> = {
  String: {
    "+ include? end_with? delete_prefix delete_suffix replace prepend < <= > >=": takes(STRING),

    "tr tr!": takes(STRING, STRING),
    "<< concat": takes(["string", "number"]),
    "* ljust rjust center": takes(NUMBER),
    "start_with? index rindex scan match match? partition rpartition": takes(PATTERN),
    "sub sub! gsub gsub!": takes(PATTERN, ["string", "hash"]),
    split: takes([...PATTERN, "nil"], NUMBER),
    "[] slice": takes(["number", "range", ...PATTERN]),
  },
  Array: {
    "+ - & | concat replace": takes(ARRAY),
    "[] []= slice": takes(["number", "range"]),
    "at fetch first last take drop delete_at each_slice": takes(NUMBER),
    "*": takes(["number", "string"]),
  },
  Hash: { "merge merge! update": { each: ["hash"] } },
  Integer: NUMERIC,
  Float: NUMERIC,
  Pathname: { "+ /": takes(PATH) },
  ENV: {
    "[] fetch key? has_key? include? member? delete": takes(STRING),
    "[]= store": takes(STRING, ["string", "nil"]),
  },
  "File.": {
    join: { each: [...PATH, "array"] },
    "expand_path absolute_path": takes(PATH, [...PATH, "nil"]),
    "exist? exists? file? directory? symlink? read readlines write dirname basename extname realpath":
      takes(PATH),
  },
  "Dir.": {
    "exist? exists? chdir entries children mkdir": takes(PATH),
    "glob []": takes([...PATH, "array"]),
  },
  "Pathname.": { new: takes(PATH) },
  "JSON.": { parse: takes(STRING) },
};

const signaturesOf = memoize((owner) => byName(SIGNATURES[owner] ?? {}));

export function signatureOf(owner: string, name: string): Signature | undefined {
  return signaturesOf(owner).get(name);
}
