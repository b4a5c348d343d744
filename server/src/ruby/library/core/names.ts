// Which methods Ruby's core classes have, so that "podls does not evaluate it" and "it does not exist" differ.

import { memoize } from "../../../base/memo.js";

/** The methods of one class. A name that ends in a dot, such as `File.`, stands for the class object itself. */
export interface CoreClass {
  /** Ruby's own methods, from 2.6 on, with the number of arguments that each takes. */
  readonly own: ReadonlyMap<string, Arity>;
  /** Methods that only some libraries or old versions have. They are never suggested. */
  readonly added: ReadonlySet<string>;
}

export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** scripts/ruby/record-methods.rb writes this. Names are separated by spaces, and `own` is keyed by arity. */
type Recorded = Record<string, { own: Record<string, string>; added: string }>;

const ENUMERABLE_ADDITIONS = "in_order_of maximum minimum sole to_fs to_plist_node save_plist";
const NUMERIC_ADDITIONS = "to_fs to_formatted_s to_default_s zettabyte zettabytes dclone";

/** What the recording lacks: methods that Ruby 3.0 removed, and those of other releases of the libraries. */
const UNRECORDED: Readonly<Record<string, string>> = {
  Object: "with psych_to_yaml to_yaml_properties",
  String: "downcase_first blob? blob= bright colorize color extra underline clear_line",
  // The evaluator lets a list stand for an Enumerator, and for the lists of Xcodeproj.
  Array: `${ENUMERABLE_ADDITIONS} with_index with_object next next_values peek peek_values rewind feed force eager objects uuids move move_from owner attribute add_referrer remove_referrer`,
  Hash: `${ENUMERABLE_ADDITIONS} index deep_merge?`,
  Range: ENUMERABLE_ADDITIONS,
  Set: ENUMERABLE_ADDITIONS,
  ENV: `${ENUMERABLE_ADDITIONS} index`,
  Integer: NUMERIC_ADDITIONS,
  Float: NUMERIC_ADDITIONS,
  // The evaluator lets a symbol stand for its `to_proc`.
  Symbol: "call curry arity dclone",
  Pathname: "existence",
  Class: "parent parents parent_name",
  "YAML.": "load_documents quick_emit",
};

/** The `colored` gem has a method for each pair of colors. */
const COLOR_PAIR = /^([a-z]+_)?on_(black|red|green|yellow|blue|magenta|cyan|white)$/;

/** The table is read on first use, since most Podfiles call no method of a core class. */
export const coreClass = memoize((owner): CoreClass => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() cannot serve synchronous analysis
  const { own = {}, added = "" } = (require("./methods.json") as Recorded)[owner] ?? {};
  const arities = Object.entries(own).flatMap(([range, names]) => {
    const [least, most] = range.split("..");
    const arity = { least: Number(least), most: most ? Number(most) : Infinity };
    return names.split(" ").map((name) => [name, arity] as const);
  });
  return { own: new Map(arities), added: new Set(`${added} ${UNRECORDED[owner] ?? ""}`.split(" ")) };
});

/** Whether any version of Ruby, or any library that CocoaPods may load, gives the class this method. */
export function mayHaveMethod(owner: string, name: string): boolean {
  const isListed = lookupChain(owner).some(({ own, added }) => own.has(name) || added.has(name));
  return isListed || (owner === "String" && COLOR_PAIR.test(name));
}

/** Whether a current Ruby defines the method in this very class, or in Enumerable. */
export function definesMethod(owner: string, name: string): boolean {
  if (owner !== "Enumerable") return coreClass(owner).own.has(name);
  // Its methods are recorded with the classes that include it, each of which adds these two.
  const isLeftToClasses = name === "each" || name === "size";
  return !isLeftToClasses && ["Array", "Hash", "Range", "Set"].every((each) => definesMethod(each, name));
}

/** The methods that Ruby itself gives the class. */
export function ownMethodNames(owner: string): string[] {
  return lookupChain(owner).flatMap(({ own }) => [...own.keys()]);
}

const lookupChain = memoize((owner) =>
  [owner, ...(owner.endsWith(".") ? ["Class"] : []), "Object"].map(coreClass),
);
