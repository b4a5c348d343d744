import { buildRules } from "./build/index.js";
import { lockRules } from "./lock/index.js";
import { pathRules } from "./path/index.js";
import { podfileRules } from "./podfile/index.js";
import { podspecRules } from "./podspec/index.js";
import { policyRules } from "./policy/index.js";
import { pragmaRules } from "./pragma/index.js";
import { projectRules } from "./project/index.js";
import { resolveRules } from "./resolve/index.js";
import type { Rule } from "./rule.js";
import { invalidSettings } from "./settings/invalid.js";
import { unknownRule } from "./settings/unknown-rule.js";
import { swiftpmRules } from "./swiftpm/index.js";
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
  ...resolveRules,
  ...buildRules,
  ...swiftpmRules,
  ...policyRules,
  ...pragmaRules,
  invalidSettings,
  unknownRule(() => RULES),
];
