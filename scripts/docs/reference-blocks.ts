// These are the building blocks of the reference pages. Each function returns Markdown blocks.

import { inlineCode } from "../../server/src/base/text/markdown.js";
import { labelOf, literalOf, typeNameOf, signatureOf, typesOf } from "../../server/src/schema/describe.js";
import { LEGACY } from "../../server/src/schema/legacy.js";
import type { Documented, Legacy, Member, Method, Option, Shape } from "../../server/src/schema/types.js";

type Row = readonly (string | undefined)[];

export function page(title: string, blocks: readonly string[]): string {
  const notice = "<!-- Generated from server/src/schema. Edit that, then run: npm run docs -->";
  return [notice, `# ${title}`, ...blocks].join("\n\n");
}

/** Columns that no row fills are left out. */
export function table(titles: readonly string[], rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const columns = [...titles.keys()].filter((column) => rows.some((row) => row[column]));
  const line = (row: Row) =>
    `| ${columns.map((column) => row[column]?.replaceAll("|", "\\|") ?? "").join(" | ")} |`;
  return [[titles, titles.map(() => "---"), ...rows].map(line).join("\n")];
}

export function prose(entry: Documented): string {
  return [entry.summary, entry.details].filter(Boolean).join(" ");
}

export function heading(name: string): string {
  return `### ${inlineCode(name)}`;
}

/** Returns a table of contents for entries that each have a `heading`. */
export function contents(title: string, entries: readonly Documented[]): string[] {
  const anchor = (name: string) => name.toLowerCase().replace(/[^\w-]/g, "");
  return table(
    [title, "What it does"],
    entries.map(({ name, summary }) => [`[${inlineCode(name)}](#${anchor(name)})`, summary]),
  );
}

/** Returns tables of a method's arguments, and the keys and choices of each. */
export function parameterTables({ parameters }: Method): string[] {
  const rows = parameters
    .filter(({ keys }) => !keys)
    .map((parameter) => [inlineCode(labelOf(parameter)), typesOf(parameter), parameter.summary]);
  return [
    ...table(["Argument", "Type", "Meaning"], rows),
    ...parameters.flatMap((parameter) => shapeTables(parameter)),
  ];
}

export function shapeTables(shape: Shape, owner?: string): string[] {
  const choices = (shape.choices ?? []).map((choice) => [
    inlineCode(literalOf(choice, shape)),
    prose(choice),
    choice.since,
  ]);
  const of = owner ? ` of ${inlineCode(`:${owner}`)}` : "";
  return [
    ...table([`Value${of}`, "Meaning", "Since"], choices),
    ...optionTables(shape.keys ?? [], `Key${of}`),
  ];
}

export function optionTables(options: readonly Option[], title: string): string[] {
  const rows = options.map((option) => [
    inlineCode(`:${option.name}`) + (option.required ? " (required)" : ""),
    typesOf(option),
    option.default && inlineCode(option.default),
    prose(option),
    option.companions?.map((name) => inlineCode(`:${name}`)).join(", "),
    option.since,
  ]);
  return [
    ...table([title, "Type", "Default", "Meaning", "Goes with", "Since"], rows),
    ...options.flatMap((option) => shapeTables(option, option.name)),
  ];
}

export function memberTable(members: readonly Member[]): string[] {
  const rows = members.map((member) => [
    inlineCode(signatureOf(member)) + (member.writable ? " (writable)" : ""),
    member.returns && inlineCode(typeNameOf(member.returns)),
    prose(member),
    member.nilIn?.map(inlineCode).join(", "),
    member.since,
  ]);
  return table(["Member", "Returns", "Meaning", "`nil` in", "Since"], rows);
}

export function legacyTable(places: readonly Legacy["place"][]): string[] {
  const rows = LEGACY.filter(({ place }) => places.includes(place)).map((form) => [
    legacyLabel(form),
    form.summary,
    form.today,
    form.advice,
  ]);
  return table(["Form", "What it was", "Today", "What to do"], rows);
}

function legacyLabel({ place, name }: Legacy): string {
  if (place.endsWith("-pattern")) return name;
  if (place === "spec-definition") return inlineCode(`def s.${name}`);
  return inlineCode(/-(option|argument)$/.test(place) ? `:${name}` : name);
}
