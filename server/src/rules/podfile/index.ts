import type { Rule } from "../rule.js";
import { conflictingSources } from "./conflicting-sources.js";
import { cutOffTarget } from "./cut-off-target.js";
import { differentSources } from "./different-sources.js";
import { duplicatePod } from "./duplicate-pod.js";
import { duplicateTarget } from "./duplicate-target.js";
import { helperArguments } from "./helper-arguments.js";
import { hookMember } from "./hook-member.js";
import { incompatibleOptions } from "./incompatible-options.js";
import { invalidScriptPhase } from "./invalid-script-phase.js";
import { invalidValue } from "./invalid-value.js";
import { misplacedDirective } from "./misplaced-directive.js";
import { missingComma } from "./missing-comma.js";
import { missingHelper } from "./missing-helper.js";
import { noPods } from "./no-pods.js";
import { obsoleteForm } from "./obsolete-form.js";
import { pluginHook } from "./plugin-hook.js";
import { projectNames } from "./project-names.js";
import { repeatedHook } from "./repeated-hook.js";
import { repeatedPlatform } from "./repeated-platform.js";
import { replacedInstallOptions } from "./replaced-install-options.js";
import { splitConfigurations } from "./split-configurations.js";
import { targetOptions } from "./target-options.js";
import { undefinedName } from "./undefined-name.js";
import { unknownOption } from "./unknown-option.js";
import { unlinkedPods } from "./unlinked-pods.js";
import { unusedPods } from "./unused-pods.js";
import { wrongArguments } from "./wrong-arguments.js";

export const podfileRules: readonly Rule[] = [
  conflictingSources,
  cutOffTarget,
  differentSources,
  duplicatePod,
  duplicateTarget,
  helperArguments,
  hookMember,
  incompatibleOptions,
  invalidScriptPhase,
  invalidValue,
  misplacedDirective,
  missingComma,
  missingHelper,
  noPods,
  obsoleteForm,
  pluginHook,
  projectNames,
  repeatedHook,
  repeatedPlatform,
  replacedInstallOptions,
  splitConfigurations,
  targetOptions,
  undefinedName,
  unknownOption,
  unlinkedPods,
  unusedPods,
  wrongArguments,
];
