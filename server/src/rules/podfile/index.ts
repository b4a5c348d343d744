import type { Rule } from "../rule.js";
import { conflictingSources } from "./conflicting-sources.js";
import { cutOffTarget } from "./cut-off-target.js";
import { differentSources } from "./different-sources.js";
import { duplicatePod } from "./duplicate-pod.js";
import { duplicateTarget } from "./duplicate-target.js";
import { helperArguments } from "./helper-arguments.js";
import { hookDefaultIgnored } from "./hook-default-ignored.js";
import { hookJoinedFlags } from "./hook-joined-flags.js";
import { hookMember } from "./hook-member.js";
import { hookMissesPods } from "./hook-misses-pods.js";
import { hookNil } from "./hook-nil.js";
import { hookRaises } from "./hook-raises.js";
import { hookReturn } from "./hook-return.js";
import { hookUnsaved } from "./hook-unsaved.js";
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
import { unknownBuildSetting } from "./unknown-build-setting.js";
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
  hookDefaultIgnored,
  hookJoinedFlags,
  hookMember,
  hookMissesPods,
  hookNil,
  hookRaises,
  hookReturn,
  hookUnsaved,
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
  unknownBuildSetting,
  unknownOption,
  unlinkedPods,
  unusedPods,
  wrongArguments,
];
