import type { Rule } from "../rule.js";
import { brokenXcframework } from "./broken-xcframework.js";
import { bundleIdentifier } from "./bundle-identifier.js";
import { dynamicBeforeIos8 } from "./dynamic-before-ios-8.js";
import { frameworkNotInstalled } from "./framework-not-installed.js";
import { hookMissingFile } from "./hook-missing-file.js";
import { invalidLocalPodspec } from "./invalid-local-podspec.js";
import { localNameMismatch } from "./local-name-mismatch.js";
import { localPlatform } from "./local-platform.js";
import { malformedFile } from "./malformed-file.js";
import { misplacedHeader } from "./misplaced-header.js";
import { missingFile } from "./missing-file.js";
import { missingLibrary } from "./missing-library.js";
import { missingLicenseFile } from "./missing-license-file.js";
import { missingModuleMap } from "./missing-module-map.js";
import { missingPodspec } from "./missing-podspec.js";
import { missingPrefixHeader } from "./missing-prefix-header.js";
import { noMatchingFiles } from "./no-matching-files.js";
import { noTestSources } from "./no-test-sources.js";
import { scriptError } from "./script-error.js";
import { skippedLibrary } from "./skipped-library.js";
import { submoduleNotCheckedOut } from "./submodule-not-checked-out.js";
import { swiftSetup } from "./swift-setup.js";
import { unknownLocalSubspec } from "./unknown-local-subspec.js";
import { vendoredLibraryName } from "./vendored-library-name.js";

export const pathRules: readonly Rule[] = [
  brokenXcframework,
  bundleIdentifier,
  dynamicBeforeIos8,
  frameworkNotInstalled,
  hookMissingFile,
  invalidLocalPodspec,
  localNameMismatch,
  localPlatform,
  malformedFile,
  misplacedHeader,
  missingFile,
  missingLibrary,
  missingLicenseFile,
  missingModuleMap,
  missingPodspec,
  missingPrefixHeader,
  noMatchingFiles,
  noTestSources,
  scriptError,
  skippedLibrary,
  submoduleNotCheckedOut,
  swiftSetup,
  unknownLocalSubspec,
  vendoredLibraryName,
];
