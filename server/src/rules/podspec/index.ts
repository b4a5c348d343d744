import type { Rule } from "../rule.js";
import { appHost } from "./app-host.js";
import { bundleName } from "./bundle-name.js";
import { disabledWarnings } from "./disabled-warnings.js";
import { emptySpec } from "./empty-spec.js";
import { fileNameMismatch } from "./file-name-mismatch.js";
import { gitTag } from "./git-tag.js";
import { invalidDependency } from "./invalid-dependency.js";
import { invalidName } from "./invalid-name.js";
import { invalidValue } from "./invalid-value.js";
import { license } from "./license.js";
import { linkerName } from "./linker-name.js";
import { misplacedAttribute } from "./misplaced-attribute.js";
import { missingAttribute } from "./missing-attribute.js";
import { missingComma } from "./missing-comma.js";
import { notASpec } from "./not-a-spec.js";
import { obsoleteForm } from "./obsolete-form.js";
import { outerVariable } from "./outer-variable.js";
import { placeholder } from "./placeholder.js";
import { schemeAction } from "./scheme-action.js";
import { sourceKeys } from "./source-keys.js";
import { sourceUrl } from "./source-url.js";
import { summaryAndDescription } from "./summary-and-description.js";
import { undefinedName } from "./undefined-name.js";
import { unknownKey } from "./unknown-key.js";
import { unknownSubspec } from "./unknown-subspec.js";
import { unmatchedQuote } from "./unmatched-quote.js";
import { wrongType } from "./wrong-type.js";

export const podspecRules: readonly Rule[] = [
  appHost,
  bundleName,
  disabledWarnings,
  emptySpec,
  fileNameMismatch,
  gitTag,
  invalidDependency,
  invalidName,
  invalidValue,
  license,
  linkerName,
  misplacedAttribute,
  missingAttribute,
  missingComma,
  notASpec,
  obsoleteForm,
  outerVariable,
  placeholder,
  schemeAction,
  sourceKeys,
  sourceUrl,
  summaryAndDescription,
  undefinedName,
  unknownKey,
  unknownSubspec,
  unmatchedQuote,
  wrongType,
];
