import { lockRules } from "./lock/index.js";
import { pathRules } from "./path/index.js";
import { podfileRules } from "./podfile/index.js";
import { podspecRules } from "./podspec/index.js";
import { policyRules } from "./policy/index.js";
import { pragmaRules } from "./pragma/index.js";
import { projectRules } from "./project/index.js";
import { catalogRules } from "./resolve/catalog-rules.js";
import { resolutionRules } from "./resolve/resolution-rules.js";
import { targetRules } from "./resolve/target-rules.js";
import type { Rule } from "./rule.js";
import { syntaxRules } from "./syntax/index.js";
import { versionRules } from "./version/index.js";

export const RULES: readonly Rule[] = [
  ...syntaxRules,
  ...podfileRules,
  ...podspecRules,
  ...versionRules,
  ...pathRules,
  ...lockRules,
  ...projectRules,
  ...catalogRules,
  ...resolutionRules,
  ...targetRules,
  ...policyRules,
  ...pragmaRules,
];
