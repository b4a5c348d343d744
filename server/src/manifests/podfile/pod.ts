import { DOWNLOADERS } from "../../schema/downloads.js";
import { PLUGINS } from "../../schema/plugins.js";
import { CHILD_SPEC_OPTIONS, CONSUMED_POD_OPTIONS } from "../../schema/podfile/index.js";
import { presumedTextOf } from "../presumed.js";
import { entriesOf, itemsOf, type LocatedValue, type LocatedEntry } from "../statement.js";
import type { DirectiveCall, Pod, PodOrigin } from "./model.js";

/** These keys are taken out of the options before the source is read. */
const NOT_SOURCE_KEYS = new Set(
  [...CONSUMED_POD_OPTIONS, ...PLUGINS.flatMap(({ podOptions }) => podOptions)].map(({ name }) => name),
);

const NONE: readonly LocatedEntry[] = [];
const PUBLISHED: PodOrigin = { kind: "spec-repo" };

export function podOf(statement: DirectiveCall): Pod {
  const { args } = statement;
  const first = args[0];
  const name = first?.value.kind === "string" ? first.value.text : undefined;
  const last = args.length > 1 ? args[args.length - 1] : undefined;
  const endsInHash = last?.value.kind === "hash";
  const options = endsInHash ? entriesOf(last) : NONE;
  const given = args.slice(1, endsInHash ? -1 : args.length);
  const requirements = given.every(isString) ? given : given.flatMap(itemsOf);
  const sourceOptions = endsInHash ? options.filter(isAboutSource) : NONE;
  const mayHaveOptions = last?.value.kind === "unknown" && last.node?.kind !== "string";
  const isRedirected = endsInHash && optionNamed({ options }, "macro") !== undefined;
  return {
    statement,
    target: statement.target,
    reach: statement.reach,
    name,
    nameAt: first?.at ?? statement.at,
    names: name === undefined ? undefined : endsInHash ? namesAskedFor(name, options) : [name],
    requirements,
    options,
    sourceOptions,
    origin: mayHaveOptions || isRedirected ? { kind: "unknown" } : originOf(sourceOptions),
  };
}

export function hasOptions({ options }: Pod): boolean {
  return options.length > 0;
}

/** Finds an option. CocoaPods recognizes only symbols as keys. */
export function optionNamed({ options }: Pick<Pod, "options">, name: string): LocatedEntry | undefined {
  return options.find((option) => option.name === name && isSymbolKey(option));
}

/** Returns the build configurations that the line limits its pod to, or none for all. */
export function configurationsOf(pod: Pod): LocatedValue[] {
  return itemsOf((optionNamed(pod, "configurations") ?? optionNamed(pod, "configuration"))?.value);
}

/** Returns undefined if any is unknown. They may be malformed. */
export function requirementTexts({ requirements }: Pod): string[] | undefined {
  const texts = requirements.map(presumedTextOf);
  return texts.includes(undefined) ? undefined : (texts as string[]);
}

function isString({ value }: LocatedValue): boolean {
  return value.kind === "string";
}

function isAboutSource(option: LocatedEntry): boolean {
  const isTakenOut = isSymbolKey(option) && NOT_SOURCE_KEYS.has(option.name ?? "");
  return option.value.value.kind !== "nil" && !isTakenOut;
}

function isSymbolKey({ key }: LocatedEntry): boolean {
  return key.value.kind === "symbol";
}

function namesAskedFor(name: string, options: readonly LocatedEntry[]): string[] | undefined {
  const lists = CHILD_SPEC_OPTIONS.map((key) => optionNamed({ options }, key)?.value);
  const parts = lists.flatMap(itemsOf).map(presumedTextOf);
  if (parts.includes(undefined)) return undefined;
  const hasSubspecs = lists[0] !== undefined && lists[0].value.kind !== "nil";
  return [...parts.map((part) => `${name}/${part}`), ...(hasSubspecs ? [] : [name])];
}

function originOf(options: readonly LocatedEntry[]): PodOrigin {
  if (options.length === 0) return PUBLISHED;
  const source = optionNamed({ options }, "source");
  if (source) return options.length === 1 ? { kind: "spec-repo", source: source.value } : { kind: "unknown" };
  for (const kind of ["podspec", "path"] as const) {
    const option = optionNamed({ options }, kind);
    if (option) return { kind, option };
  }
  const option = options.find((candidate) => isSymbolKey(candidate) && DOWNLOADERS.has(candidate.name ?? ""));
  return option ? { kind: "download", option } : { kind: "unknown" };
}
