/** The examples publish variations of this pod. podls judges a build only if it knows the whole podspec. */
export const POD = { version: "1.0.0", summary: "A pod.", platforms: { ios: "15.0" }, source_files: "*.m" };

export const SWIFT_POD = { ...POD, source_files: "*.swift", swift_versions: ["5.0"] };

/** These halves of an example update Charts from a faulty release to a sound one. */
export const UPDATE_CHARTS = { wrong: "pod 'Charts', '1.0.0'", right: "pod 'Charts', '2.0.0'" };
