import type * as Yaml from "yaml";

/** Loaded on first use: it would be a tenth of start-up, and most projects never need it. */
export function yamlLibrary(): typeof Yaml {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() cannot serve synchronous analysis
  return require("yaml") as typeof Yaml;
}
