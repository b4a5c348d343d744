export type Severity = "error" | "warning" | "information" | "hint";

/** Settings have one shape in `.podls.json`, the editor's `podls` section and `initializationOptions`. */
export interface Settings {
  /** If this is set, podls makes no network request. */
  readonly offline: boolean;
  /** This is all that a manifest finds in `ENV`. */
  readonly env: Readonly<Record<string, string>>;
  /** Severities are keyed by code, or by category as in `lock/*`. */
  readonly rules: Readonly<Record<string, Severity | "off">>;
  /** Files that are not checked, as patterns of .gitignore. */
  readonly exclude: readonly string[];
  /** If this is set, podls judges as `pod install --deployment` would. */
  readonly deployment: boolean;
  /** This is the version of Xcode that builds the project. If it is empty, the project's files tell. */
  readonly xcode: string;
  readonly policy: Policy;
  /** By pod or subspec. It wins over the built-in table. */
  readonly packages: Readonly<Record<string, OwnPackage>>;
  readonly inlayHints: boolean;
  readonly codeLens: boolean;
}

/** A policy holds a team's own rules. Pod names may contain `*`. */
export interface Policy {
  /** Maps a pod name to the reason shown. */
  readonly banned?: Readonly<Record<string, string>>;
  /** Maps a pod name to the only targets and build configurations that it may reach. */
  readonly restricted?: Readonly<
    Record<string, { readonly targets?: readonly string[]; readonly configurations?: readonly string[] }>
  >;
  readonly allowedLicenses?: readonly string[];
  /** Git pods need a `:tag` or `:commit`. */
  readonly pinGitPods?: boolean;
}

/** The Swift package that takes a pod's place. Without `url`, the pod has none. */
export interface OwnPackage {
  readonly url?: string;
  readonly products?: readonly string[];
  readonly since?: string;
  readonly module?: string;
  readonly lastPodVersion?: string;
  readonly note?: string;
}

export const DEFAULT_SETTINGS: Settings = {
  offline: false,
  env: {},
  rules: {},
  exclude: [],
  deployment: false,
  xcode: "",
  policy: {},
  packages: {},
  inlayHints: true,
  codeLens: true,
};
