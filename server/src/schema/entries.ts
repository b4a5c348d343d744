// These are small tools for writing the schema's entries.

import type { Documented, Option, Parameter, Shape, ValueType } from "./types.js";

export function byName<Entry extends Documented>(entries: readonly Entry[]): ReadonlyMap<string, Entry> {
  return new Map(entries.map((entry) => [entry.name, entry]));
}

/** Links to the section of the CocoaPods guide about a directive or attribute. */
export function guide(page: "podfile" | "podspec", name: string): string {
  return `https://guides.cocoapods.org/syntax/${page}.html#${name.replace("!", "_bang")}`;
}

type Linkable = Documented & Partial<Shape> & { readonly parameters?: readonly Parameter[] };

/** Gives `link` to the entry and to every key and choice below it that has none of its own. */
export function linked<Entry extends Linkable>(link: string, entry: Entry): Entry {
  const nearest = entry.link ?? link;
  const parameters = entry.parameters?.map((parameter) => linkedShape(nearest, parameter));
  return { ...linkedShape(nearest, entry), ...(parameters && { parameters }), link: nearest };
}

function linkedShape<Holder extends Partial<Shape>>(link: string, holder: Holder): Holder {
  const keys = holder.keys?.map((key) => linked(link, key));
  const choices = holder.choices?.map((choice) => linked(link, choice));
  return { ...holder, ...(keys && { keys }), ...(choices && { choices }) };
}

/** Makes choices from a table of value and summary. */
export function choicesOf(summaries: Readonly<Record<string, string>>): Documented[] {
  return Object.entries(summaries).map(([name, summary]) => ({ name, summary }));
}

/** Makes the last parameter of a method that takes options. */
export function optionsParameter(keys: Shape["keys"]): Parameter {
  const optional = !keys?.some((key) => key.required);
  return {
    name: "options",
    summary: "Options, written as `:key => value`.",
    types: ["hash"],
    keys,
    optional,
  };
}

/** Makes an option or parameter that needs no more than a line. Without `types`, it takes an object. */
export function field(name: string, summary: string, ...types: ValueType[]): Option & Parameter {
  return { name, summary, types };
}
