// react-native.config.js, as far as its values are written out.

import { join } from "pathe";
import { evaluateScript } from "../commands/javascript.js";
import {
  HAS_MORE,
  hasProperties,
  type Properties,
  propertyOf,
  UNKNOWN,
} from "../commands/javascript-values.js";
import { type NodeProcess, nodeGlobals } from "../commands/node-globals.js";

const FILE_NAMES = ["js", "cjs", "ts", "mjs"].map((extension) => `react-native.config.${extension}`);

export interface ConfigFile {
  readonly text: string;
  /** The value under a path of keys: undefined if it is surely not set, and else possibly UNKNOWN. */
  get(...keys: string[]): unknown;
  /** The keys that are known to be there. */
  keysOf(key: string): string[];
}

/** The configuration of an app or a library, if it has one. */
export function configFileIn(node: NodeProcess, folder: string): ConfigFile | undefined {
  const { project } = node;
  const name = FILE_NAMES.find((each) => project.list(folder).some((entry) => entry.name === each));
  if (name === undefined) return undefined;
  const text = project.read(join(folder, name)).text ?? "";
  const module = Object.create(null) as Properties;
  module.exports = Object.create(null);
  const { error, isComplete } = evaluateScript(text, {
    ...nodeGlobals(node, folder),
    module,
    exports: module.exports,
  });
  const isSure = isComplete && !error;
  const get = (...keys: string[]): unknown => {
    const value = keys.reduce(propertyOf, module.exports);
    return value === undefined && !isSure ? UNKNOWN : value;
  };
  const keysOf = (key: string): string[] => {
    const value = get(key);
    return hasProperties(value) ? Object.keys(value) : [];
  };
  return { text, get, keysOf };
}

/** Whether podls cannot list all that an object of the file holds. */
export function isOpenEnded(value: unknown): boolean {
  return value === UNKNOWN || (hasProperties(value) && HAS_MORE in value);
}
