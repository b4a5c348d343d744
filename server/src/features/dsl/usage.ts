// Names in the order of how often they are written, so that Enter takes the likeliest. They were counted in
// 231 Podfiles and 342 podspecs of 83 public repositories. A singular spelling counts for its plural, and rare
// names are left out.

export const USAGE = {
  directives: ranksOf(`
    pod target platform use_frameworks! source inherit! project post_install workspace use_react_native!
    react_native_post_install install! prepare_react_native_project! inhibit_all_warnings! plugin
    use_modular_headers! abstract_target flutter_ios_podfile_setup flutter_install_all_ios_pods
    flutter_additional_ios_build_settings pre_install use_expo_modules! post_integrate`),

  specMembers: ranksOf(`
    dependency source_files ios subspec name version source summary homepage authors license
    public_header_files pod_target_xcconfig osx description tvos test_spec swift_versions requires_arc
    resources private_header_files watchos platform frameworks static_framework platforms header_dir
    compiler_flags exclude_files resource_bundles social_media_url cocoapods_version libraries
    requires_app_host documentation_url scheme preserve_paths module_name prefix_header_file default_subspecs
    app_spec macos script_phases vendored_frameworks visionos header_mappings_dir user_target_xcconfig
    module_map info_plist prefix_header_contents prepare_command weak_frameworks`),

  /** These follow a platform, as in `s.ios.`. */
  platformMembers: ranksOf(`
    deployment_target frameworks source_files dependency exclude_files module_map pod_target_xcconfig
    weak_frameworks public_header_files vendored_frameworks`),

  keys: ranksOf(`
    path git tag type file ios branch tvos http osx configuration testspecs code_coverage linkage podspec name
    app_path execution_position script mac_catalyst_enabled shell_path hermes_enabled deterministic_uuids
    submodules configurations disable_input_output_paths inhibit_warnings fabric_enabled appspecs commit
    integrate_targets text modular_headers source`),

  hookMembers: ranksOf(`
    build_settings build_configurations targets pods_project name aggregate_targets pod_targets save
    target_installation_results pod_target_installation_results resource_bundle_targets
    base_configuration_reference user_project generated_projects`),

  buildSettings: ranksOf(`
    HEADER_SEARCH_PATHS DEFINES_MODULE GCC_PREPROCESSOR_DEFINITIONS EXCLUDED_ARCHS OTHER_SWIFT_FLAGS
    CLANG_CXX_LANGUAGE_STANDARD APPLICATION_EXTENSION_API_ONLY USE_HEADERMAP
    CLANG_ALLOW_NON_MODULAR_INCLUDES_IN_FRAMEWORK_MODULES PRODUCT_MODULE_NAME OTHER_CFLAGS CLANG_CXX_LIBRARY
    OTHER_LDFLAGS ONLY_ACTIVE_ARCH CODE_SIGNING_ALLOWED IPHONEOS_DEPLOYMENT_TARGET
    BUILD_LIBRARY_FOR_DISTRIBUTION OTHER_CPLUSPLUSFLAGS SWIFT_OBJC_BRIDGING_HEADER SWIFT_COMPILATION_MODE
    MACOSX_DEPLOYMENT_TARGET ENABLE_BITCODE SWIFT_VERSION`),
};

export type Ranks = ReadonlyMap<string, number>;

/** Compares names so that the more common comes first. Two names that were not counted are equal. */
export function compareUsage(ranks: Ranks, a: string, b: string): number {
  return (ranks.get(a) ?? ranks.size) - (ranks.get(b) ?? ranks.size);
}

function ranksOf(names: string): Ranks {
  return new Map(
    names
      .trim()
      .split(/\s+/)
      .map((name, rank) => [name, rank]),
  );
}
