import { closestWord, counted } from "../base/text/words.js";
import { TTL_UNITS } from "./vocabulary.js";

const TTL = new RegExp(`^\\d+[\\t-\\r ]+(?:${TTL_UNITS.join("|")})s?$`);

export function isTtl(text: string): boolean {
  return TTL.test(text);
}

/** Returns the valid ttl that `text` was probably meant to be. */
export function intendedTtl(text: string): string | undefined {
  const [, amount, word = ""] = /^['"]?\+?(\d{1,9}(?:\.\d{1,3})?)\s*([a-z]+)['"]?$/i.exec(text.trim()) ?? [];
  if (!amount) return undefined;
  const singular = word.toLowerCase().replace(/(?<=..)s$/, "");
  let unit = SPELLINGS.get(singular) ?? SPELLINGS.get(closestWord(singular, LONG_SPELLINGS) ?? "");
  if (!unit) return undefined;

  let thousandths = Math.round(Number(amount) * 1000);
  while (thousandths % 1000 !== 0) {
    const smaller = SMALLER_UNITS.get(unit);
    if (!smaller) return undefined;
    [thousandths, unit] = [thousandths * smaller.count, smaller.unit];
  }
  const plural = unit === "sec" || unit === "min" ? unit : `${unit}s`;
  return counted(thousandths / 1000, unit, plural);
}

const SPELLINGS = new Map<string, string>([
  ...TTL_UNITS.map((unit) => [unit, unit] as const),
  ...Object.entries({ s: "sec", second: "sec", minute: "min", h: "hour", hr: "hour", d: "day" }),
  ...Object.entries({ w: "week", wk: "week", mo: "month", y: "year", yr: "year" }),
]);

const LONG_SPELLINGS = [...SPELLINGS.keys()].filter((spelling) => spelling.length > 2);

/** A month is missing because it has no fixed length. */
const SMALLER_UNITS = new Map([
  ["year", { count: 12, unit: "month" }],
  ["week", { count: 7, unit: "day" }],
  ["day", { count: 24, unit: "hour" }],
  ["hour", { count: 60, unit: "min" }],
  ["min", { count: 60, unit: "sec" }],
]);
