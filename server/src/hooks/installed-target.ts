import { COMPILER_FLAGS, type PhaseKind, phaseKey } from "./objects/build-phase.js";
import type { XcodeTarget } from "./objects/target.js";
import type { Aggregate } from "./plan/index.js";
import type { PodVariant } from "./plan/pod-variants.js";
import type { Setting } from "./settings/setting.js";
import type { SettingAccess } from "./settings/table.js";

/** A target of the Pods project or of the user's project, as the install leaves it. */
export interface InstalledTarget {
  /** An `aggregate` is `Pods-App`. */
  readonly kind: "pod" | "resource-bundle" | "aggregate" | "user";
  /** It is undefined if it is unknown. */
  readonly name: string | undefined;
  /** For a pod's target and its resource bundles. Its build type is the one that `pre_install` left. */
  readonly pod?: PodVariant;
  /** For an aggregate, and for a user's target that the Podfile names. */
  readonly aggregate?: Aggregate;
  readonly configurations: readonly string[];
  /** What Xcode will see, from the target, its xcconfig files and its project. A condition is part of the key. */
  setting(configuration: string, key: string): Setting;
  /** Whether a hook added to this build phase, removed from it or reordered it, or may have. */
  mayHaveChanged(phase: PhaseKind): boolean;
  /** The flags of a pod's source files: one text for each different set. Undefined if they are unknown. */
  compilerFlags(): string[] | undefined;
}

/** `unsaved` holds the changes that last only if something else makes CocoaPods save their file. */
export function installedTarget(
  target: XcodeTarget,
  kind: InstalledTarget["kind"],
  unsaved: readonly SettingAccess[],
): InstalledTarget {
  const { parts, configurations, state, scopes, phases } = target;
  const isInDoubt = (key: string): boolean => state.doubts.since(0, scopes, key) !== undefined;
  return {
    kind,
    name: parts.name,
    pod: parts.pod,
    aggregate: parts.aggregate,
    configurations: configurations.all.map(({ name }) => name),
    setting(name, key) {
      const configuration = configurations.named(name);
      if (!configuration) return { kind: "unknown", reason: `there is no configuration named ${name}` };
      const isUnsaved = unsaved.some(
        (write) => write.key === key && configuration.levels.includes(write.table),
      );
      return isUnsaved
        ? { kind: "unknown", reason: "a hook changes it without saving" }
        : configuration.resolve(key);
    },
    mayHaveChanged: (phase) => isInDoubt(phaseKey(phase)),
    compilerFlags() {
      const flags = phases.sources.files?.map((file) => file.compilerFlags);
      if (!flags || isInDoubt(COMPILER_FLAGS) || isInDoubt(phaseKey("sources"))) return undefined;
      return flags.every((each) => each !== undefined) ? flags : undefined;
    },
  };
}
