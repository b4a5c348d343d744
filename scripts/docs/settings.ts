// Renders the schemas of the settings for package.json and for docs/settings.md.

import { EXTENSION_SETTINGS, type ExtensionSetting } from "../../client/src/settings.js";
import { type Schema, SETTING_SCHEMAS } from "../../server/src/base/settings/schema.js";
import { DEFAULT_SETTINGS, type Settings } from "../../server/src/base/settings/settings.js";

type Entry = readonly [name: string, setting: ExtensionSetting];

const SERVER_SETTINGS = Object.entries(SETTING_SCHEMAS).map(([name, schema]): Entry => [
  name,
  { ...schema, scope: "resource", default: DEFAULT_SETTINGS[name as keyof Settings] },
]);

/** The value of `contributes.configuration`. */
export function contributedConfiguration(): object {
  const settings = [...SERVER_SETTINGS, ...Object.entries(EXTENSION_SETTINGS)];
  const properties = settings.map(
    ([name, setting], index) => [`podls.${name}`, { order: index + 1, ...withMarkdown(setting) }] as const,
  );
  return { title: "podls", properties: Object.fromEntries(properties) };
}

/** The page, with a fresh table after each comment that names a schema. */
export function withSettingsTables(page: string): string {
  return page.replace(
    /(<!-- Generated from (\w+)\/.*\n\n)(?:\|.*\n)+/g,
    (_, comment: string, top: string) => {
      return comment + tableOf(top === "client" ? Object.entries(EXTENSION_SETTINGS) : SERVER_SETTINGS);
    },
  );
}

/** VS Code renders a description as Markdown only under another key. */
function withMarkdown({ description, ...schema }: Schema): object {
  const rendered = { ...schema, markdownDescription: description };
  if (schema.type !== "object") return rendered;
  const { properties, additionalProperties } = schema;
  return {
    ...rendered,
    properties:
      properties &&
      Object.fromEntries(Object.entries(properties).map(([key, it]) => [key, withMarkdown(it)])),
    additionalProperties: additionalProperties && withMarkdown(additionalProperties),
  };
}

function tableOf(settings: readonly Entry[]): string {
  const rows = settings.flatMap(([name, setting]) => {
    const members = setting.type === "object" ? Object.entries(setting.properties ?? {}) : [];
    const preset = setting.default === undefined ? "" : `\`${JSON.stringify(setting.default)}\``;
    return [
      [`\`${name}\``, preset, setting.description],
      ...members.map(([key, { description }]) => [`\`${name}.${key}\``, "", description]),
    ];
  });
  const lines = [["Setting", "Default", "Meaning"], ["-", "-", "-"], ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}
