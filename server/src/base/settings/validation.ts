import { isObject } from "../objects.js";
import { type Schema, SETTING_SCHEMAS } from "./schema.js";
import type { Settings } from "./settings.js";
import { closestWord, listOf } from "../text/words.js";

export interface ValidatedSettings {
  /** These are the settings without the invalid ones. */
  readonly settings: Partial<Settings>;
  readonly faults: readonly SettingFault[];
}

export interface SettingFault {
  readonly keys: readonly (string | number)[];
  readonly message: string;
  /** The key is wrong, not its value. */
  readonly isUnknown?: boolean;
  readonly suggestion?: string;
}

const ROOT: Schema = {
  type: "object",
  properties: { $schema: { type: "string" }, ...SETTING_SCHEMAS },
  additionalProperties: false,
};

export function validateSettings(value: unknown): ValidatedSettings {
  const faults: SettingFault[] = [];
  return { settings: (keepValid(value, ROOT, [], faults) ?? {}) as Partial<Settings>, faults };
}

function keepValid(
  value: unknown,
  schema: Schema,
  keys: SettingFault["keys"],
  faults: SettingFault[],
): unknown {
  if (schema.type === "boolean" && typeof value === "boolean") return value;
  if (schema.type === "string" && typeof value === "string" && isAllowed(value, schema)) return value;
  if (schema.type === "array" && Array.isArray(value)) {
    const items = value.map((item, index) => keepValid(item, schema.items, [...keys, index], faults));
    return items.filter((item) => item !== undefined);
  }
  if (schema.type === "object" && isObject(value)) {
    const known = new Map(Object.entries(schema.properties ?? {}));
    const entries = Object.entries(value).map(([key, member]) => {
      const memberSchema = known.get(key) ?? schema.additionalProperties;
      if (memberSchema) return [key, keepValid(member, memberSchema, [...keys, key], faults)] as const;
      faults.push(unknownKey(keys, key, [...known.keys()]));
      return [key, undefined] as const;
    });
    return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
  }
  const subject = keys.length > 0 ? `The setting ${keys.join(".")}` : "The settings";
  faults.push({ keys, message: `${subject} must be ${describe(schema)}.` });
  return undefined;
}

function isAllowed(text: string, { enum: choices, pattern = "" }: Schema & { type: "string" }): boolean {
  return choices?.includes(text) ?? new RegExp(pattern).test(text);
}

function unknownKey(parents: SettingFault["keys"], key: string, known: readonly string[]): SettingFault {
  const keys = [...parents, key];
  const suggestion = closestWord(key, known);
  const choices = known.filter((name) => name !== "$schema");
  const advice = suggestion ? `Did you mean ${suggestion}?` : `Use ${listOf(choices, "or")}.`;
  return { keys, message: `There is no setting ${keys.join(".")}. ${advice}`, isUnknown: true, suggestion };
}

function describe(schema: Schema): string {
  switch (schema.type) {
    case "boolean":
      return "true or false";
    case "string":
      if (schema.examples) return `text in double quotes, such as "${schema.examples[0]}"`;
      return schema.enum
        ? listOf(
            schema.enum.map((word) => `"${word}"`),
            "or",
          )
        : "text in double quotes";
    case "array":
      return "a list in [ ]";
    case "object":
      return "an object in { }";
  }
}
