// These libraries load on first use: together they would be a fifth of start-up, and most projects need none.
/* eslint-disable @typescript-eslint/no-require-imports -- import() cannot serve synchronous analysis */

import type * as Acorn from "acorn";
import type Ignore from "ignore";
import type * as Re2 from "re2js";
import type { Range } from "semver";
import type * as Yaml from "yaml";

export const acornLibrary = () => require("acorn") as typeof Acorn;
export const ignoreLibrary = () => require("ignore") as typeof Ignore;
export const re2Library = () => require("re2js") as typeof Re2;
export const semverRange = () => require("semver/classes/range.js") as typeof Range;
export const yamlLibrary = () => require("yaml") as typeof Yaml;
