import type { Rule } from "../rule.js";
import { badDeploymentTarget } from "./bad-deployment-target.js";
import { malformedRequirement } from "./malformed-requirement.js";
import { malformedVersion } from "./malformed-version.js";
import { npmRequirement } from "./npm-requirement.js";
import { requirementWithSource } from "./requirement-with-source.js";
import { unquotedNumber } from "./unquoted-number.js";
import { unsatisfiable } from "./unsatisfiable.js";

export const versionRules: readonly Rule[] = [
  npmRequirement,
  malformedRequirement,
  malformedVersion,
  badDeploymentTarget,
  unquotedNumber,
  unsatisfiable,
  requirementWithSource,
];
