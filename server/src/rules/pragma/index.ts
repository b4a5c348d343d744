import type { Rule } from "../rule.js";
import { blockComment } from "./block-comment.js";
import { deprecatedVariable } from "./deprecated-variable.js";
import { duplicateKey } from "./duplicate-key.js";
import { ignoredIni } from "./ignored-ini.js";
import { ignoredTtl } from "./ignored-ttl.js";
import { invalidConstraint } from "./invalid-constraint.js";
import { invalidFileName } from "./invalid-file-name.js";
import { invalidPackageName } from "./invalid-package-name.js";
import { invalidYaml } from "./invalid-yaml.js";
import { malformedPragma } from "./malformed-pragma.js";
import { missingSpace } from "./missing-space.js";
import { needsQuotes } from "./needs-quotes.js";
import { notAMap } from "./not-a-map.js";
import { overridden } from "./overridden.js";
import { relativeDepdir } from "./relative-depdir.js";
import { unknownIniSetting } from "./unknown-ini-setting.js";
import { unknownPragma } from "./unknown-pragma.js";
import { unknownRunMode } from "./unknown-run-mode.js";
import { unknownVariable } from "./unknown-variable.js";

export const pragmaRules: readonly Rule[] = [
  unknownPragma,
  malformedPragma,
  blockComment,
  invalidYaml,
  needsQuotes,
  missingSpace,
  duplicateKey,
  notAMap,
  invalidPackageName,
  invalidConstraint,
  unknownIniSetting,
  ignoredIni,
  ignoredTtl,
  unknownRunMode,
  unknownVariable,
  deprecatedVariable,
  relativeDepdir,
  overridden,
  invalidFileName,
];
