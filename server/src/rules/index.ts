import { lockRules } from "./lock/index.js";
import { frameworkNotInstalled } from "./path/framework-not-installed.js";
import { invalidLocalPodspec } from "./path/invalid-local-podspec.js";
import { malformedFile } from "./path/malformed-file.js";
import { missingFile } from "./path/missing-file.js";
import { podfilePathRules } from "./path/podfile-rules.js";
import { podspecPathRules } from "./path/podspec-rules.js";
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
  missingFile,
  malformedFile,
  frameworkNotInstalled,
  invalidLocalPodspec,
  ...podfilePathRules,
  ...podspecPathRules,
  ...lockRules,
  ...projectRules,
  ...catalogRules,
  ...resolutionRules,
  ...targetRules,
  ...policyRules,
  ...pragmaRules,
];
