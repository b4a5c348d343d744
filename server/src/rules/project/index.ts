import type { Rule } from "../rule.js";
import { ambiguousProject } from "./ambiguous-project.js";
import { brokenBundle } from "./broken-bundle.js";
import { danglingReference } from "./dangling-reference.js";
import { dynamicTool } from "./dynamic-tool.js";
import { foreignXcconfig } from "./foreign-xcconfig.js";
import { hostLinkageMismatch } from "./host-linkage-mismatch.js";
import { inconsistentSetting } from "./inconsistent-setting.js";
import { missingHost } from "./missing-host.js";
import { missingPlatform } from "./missing-platform.js";
import { missingProject } from "./missing-project.js";
import { missingWorkspace } from "./missing-workspace.js";
import { newerFormat } from "./newer-format.js";
import { noProject } from "./no-project.js";
import { oldCocoapods } from "./old-cocoapods.js";
import { otherCocoapods } from "./other-cocoapods.js";
import { overriddenSetting } from "./overridden-setting.js";
import { pluginNotBundled } from "./plugin-not-bundled.js";
import { ungroupedXcconfig } from "./ungrouped-xcconfig.js";
import { unknownConfiguration } from "./unknown-configuration.js";
import { unknownTarget } from "./unknown-target.js";
import { unreadableProject } from "./unreadable-project.js";
import { unreadableWorkspace } from "./unreadable-workspace.js";
import { unsupportedObject } from "./unsupported-object.js";

export const projectRules: readonly Rule[] = [
  ambiguousProject,
  brokenBundle,
  danglingReference,
  dynamicTool,
  foreignXcconfig,
  hostLinkageMismatch,
  inconsistentSetting,
  missingHost,
  missingPlatform,
  missingProject,
  missingWorkspace,
  newerFormat,
  noProject,
  oldCocoapods,
  otherCocoapods,
  overriddenSetting,
  pluginNotBundled,
  ungroupedXcconfig,
  unknownConfiguration,
  unknownTarget,
  unreadableProject,
  unreadableWorkspace,
  unsupportedObject,
];
