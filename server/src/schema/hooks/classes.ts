// Every public method of the classes that hooks work with, in CocoaPods 1.17 and Xcodeproj 1.28.
// `name/1` takes one argument, `name/1+` one or more, and `name=` stands for a reader and a writer.

/** How many arguments a method takes. */
export interface Arity {
  readonly required: number;
  readonly takesMore: boolean;
}

const XCODE_OBJECT = `
  add_referrer/1 ascii_plist_annotation attributes configure_with_plist/1 display_name
  initialize_defaults isa mark_project_as_dirty! nested_object_for_hash/2 object_with_uuid/3 project
  references_by_keys_attributes referrers remove_from_project remove_reference/1 remove_referrer/1
  simple_attributes sort/0+ sort_recursively/0+ to_ascii_plist to_hash to_many_attributes
  to_one_attributes to_tree_hash uuid`;

const XCODE_TARGET = `
  add_build_configuration/2 add_dependency/1 add_system_framework/1 add_system_frameworks/1
  add_system_libraries/1 add_system_libraries_tbd/1 add_system_library/1 add_system_library_tbd/1
  build_configuration_list= build_configurations build_settings/1 comments=
  common_resolved_build_setting/1+ copy_files_build_phases dependencies dependency_for_target/1
  deployment_target= frameworks_build_phases name= new_copy_files_build_phase/0+
  new_shell_script_build_phase/0+ platform_name product_name= resolved_build_setting/1+ sdk sdk_version
  shell_script_build_phases build_phases`;

const NATIVE_TARGET = `
  add_file_references/1+ add_on_demand_resources/1 add_resources/1 build_rules
  excluded_keys_for_serialization_when_empty extension_target_type? file_system_synchronized_groups
  frameworks_build_phase headers_build_phase launchable_target_type? package_product_dependencies
  product_install_path= product_reference= product_type= remove_on_demand_resources/1
  resources_build_phase source_build_phase symbol_type test_target_type? to_hash_as/0+`;

const BUILD_CONFIGURATION = `
  base_configuration_reference= base_configuration_reference_anchor=
  base_configuration_reference_relative_path= build_settings= debug? name= resolve_build_setting/1+
  to_hash_as/0+ type`;

const CONFIGURATION_LIST = `
  []/1 build_configurations build_settings/1 default_configuration_is_visible=
  default_configuration_name= get_setting/1+ set_setting/2 target`;

const BUILD_PHASE = `
  add_file_reference/1+ always_out_of_date= build_action_mask= build_file/1 clear clear_build_files
  comments= file_display_names files files_references include?/1 remove_build_file/1
  remove_file_reference/1 run_only_for_deployment_postprocessing=`;

const SCRIPT_PHASE = `
  dependency_file= input_file_list_paths= input_paths= name= output_file_list_paths= output_paths=
  shell_path= shell_script= show_env_vars_in_log=`;

const BUILD_FILE = `
  file_ref= platform_filter= platform_filters= product_ref= settings=`;

const PROJECT = `
  []/1 add_build_configuration/2 archive_version build_configuration_list build_configurations
  build_settings/1 classes dirty? embedded_targets_in_native_target/1 files frameworks_group
  generate_available_uuid_list/0+ generate_uuid generated_uuids groups
  host_targets_for_embedded_target/1 initialize_from_file initialize_from_scratch list_by_class/1
  main_group mark_dirty! native_targets new/1 new_aggregate_target/1+ new_file/1+ new_from_plist/2+
  new_group/1+ new_resources_bundle/2+ new_target/3+ object_version objects objects_by_uuid path
  predictabilize_uuids products products_group project_dir recreate_user_schemes/0+ reference_for_path/1
  root_object save/0+ sort/0+ targets to_ascii_plist to_hash to_tree_hash uuids`;

const PODS_PROJECT = `
  add_cached_pod_subproject/2+ add_cached_subproject_reference/3 add_file_reference/2+ add_pod_group/2+
  add_pod_subproject/1+ add_podfile/1 add_subproject_reference/2 defininition_for_build_configuration/1
  dependencies_group development_pods group_for_spec/1+ mark_ruby_file_ref/1 pod_group/1 pod_groups
  pod_support_files_group/2 pod_target_subproject pod_target_subproject? pods project_name
  support_files_group symroot=`;

const XCCONFIG = `
  <</1 arg_files attributes= frameworks includes= libraries merge/1 merge!/1 other_linker_flags=
  save_as/1+ to_h/0+ to_hash/0+ weak_frameworks`;

const INSTALLER = `
  aggregate_targets analysis_result analyze_project_cache clean_install= clean_install? config
  deployment= deployment? development_pod_targets/0+ download_dependencies generated_aggregate_targets
  generated_pod_targets generated_projects has_dependencies= has_dependencies? install! installed_specs=
  integrate lockfile pod_target_subprojects pod_targets podfile pods_project prepare repo_update=
  repo_update? resolve_dependencies sandbox show_skip_pods_project_generation_message stage_sandbox/2
  target_installation_results update= use_default_plugins= use_default_plugins?`;

const INSTALLATION_RESULT = `
  app_host_target_labelled/1 app_native_targets app_resource_bundle_targets app_specs_by_native_target
  native_target native_target_for_spec/1 non_library_specs_by_native_target resource_bundle_targets
  target test_app_host_targets test_native_targets test_resource_bundle_targets
  test_specs_by_native_target`;

const SANDBOX = `
  checkout_sources clean_pod/2 development_pods downloaded?/1 downloaded_pods headers_root local?/1
  local_path_was_absolute?/1 local_podspec/1 manifest manifest_path pod_dir/1 pod_target_project_path/1
  predownloaded?/1 predownloaded_pods prepare project_installation_cache_path
  project_metadata_cache_path project_path project_version_cache_path public_headers
  remove_checkout_source/1 remove_local_podspec/1 root sources_root specification/1 specification_path/1
  specifications_root store_checkout_source/2 store_downloaded_pod/1 store_local_path/2+
  store_podspec/2+ store_pre_downloaded_pod/1 target_support_files_dir/1 target_support_files_root`;

const TARGET = `
  application_extension_api_only archs bridge_support_path build_as_dynamic? build_as_dynamic_framework?
  build_as_dynamic_library? build_as_framework? build_as_library? build_as_static?
  build_as_static_framework? build_as_static_library? build_library_for_distribution build_settings
  dummy_source_path framework_name info_plist_entries info_plist_path label
  mark_application_extension_api_only mark_build_library_for_distribution module_map_path
  module_map_path_to_write name platform prepare_artifacts_script_path product_basename
  product_module_name product_name product_type requires_frameworks? sandbox static_framework?
  static_library_name support_files_dir umbrella_header_path umbrella_header_path_to_write
  user_build_configurations uses_swift? version xcconfig_path/0+`;

const POD_TARGET = `
  all_files app_dependent_targets_by_spec_name= app_dependent_targets_by_spec_name_by_config=
  app_host_dependent_targets_for_spec/1+ app_host_target_label/1 app_spec_build_settings
  app_spec_build_settings_by_config app_spec_consumers app_specs app_target_label/1 build_headers
  build_product_path/0+ build_settings_by_config_for_spec/1 build_settings_for_spec/1+
  configuration_build_dir/0+ contains_app_specifications? contains_script_phases?
  contains_test_specifications? copy_dsyms_script_input_files_path copy_dsyms_script_output_files_path
  copy_dsyms_script_path copy_resources_script_input_files_path_for_spec/1
  copy_resources_script_output_files_path_for_spec/1 copy_resources_script_path_for_spec/1
  copy_xcframeworks_script_input_files_path copy_xcframeworks_script_output_files_path
  copy_xcframeworks_script_path defines_module? dependencies dependent_targets=
  dependent_targets_by_config= dependent_targets_for_app_spec/1+ dependent_targets_for_test_spec/1+
  deployment_target_for_non_library_spec/1 embed_frameworks_script_input_files_path_for_spec/1
  embed_frameworks_script_output_files_path_for_spec/1 embed_frameworks_script_path_for_spec/1
  file_accessors framework_paths header_mappings_by_file_accessor header_search_paths/0+ headers_sandbox
  info_plist_path_for_spec/1 inhibit_warnings? label_for_test_type/1 library_specs
  non_library_spec_label/1 pod_name pod_target_srcroot podfile prefix_header_path
  prefix_header_path_for_spec/1 prepare_artifacts_script_input_files_path_for_spec/1
  prepare_artifacts_script_output_files_path_for_spec/1 prepare_artifacts_script_path_for_spec/1
  product_basename_for_spec/1 product_type_for_test_type/1 project_name
  public_header_mappings_by_file_accessor recursive_app_dependent_targets/1+
  recursive_dependent_targets/0+ recursive_test_dependent_targets/1+ resource_paths
  resources_bundle_target_label/1 root_spec scheme_for_spec/1 scope_suffix scoped/0+ script_phases
  should_build? spec_consumers spec_label/1 spec_swift_versions specs subspec_label/1 swift_version
  target_definitions test_app_hosts_by_spec= test_app_hosts_by_spec_name
  test_dependent_targets_by_spec_name= test_dependent_targets_by_spec_name_by_config=
  test_spec_build_settings test_spec_build_settings_by_config test_spec_consumers test_specs
  test_target_label/1 user_config_names_by_config_type uses_swift_for_spec?/1 xcframeworks`;

const AGGREGATE_TARGET = `
  acknowledgements_basepath bridge_support_file check_manifest_lock_script_output_file_path client_root
  copy_resources_script_input_files_path/1 copy_resources_script_input_files_relative_path
  copy_resources_script_output_files_path/1 copy_resources_script_output_files_relative_path
  copy_resources_script_path copy_resources_script_relative_path
  embed_frameworks_script_input_files_path/1 embed_frameworks_script_input_files_relative_path
  embed_frameworks_script_output_files_path/1 embed_frameworks_script_output_files_relative_path
  embed_frameworks_script_path embed_frameworks_script_relative_path framework_paths_by_config
  includes_frameworks? includes_on_demand_resources? includes_resources? includes_xcframeworks? library?
  merge_embedded_pod_targets/1 on_demand_resources pod_targets pod_targets_for_build_configuration/1
  podfile podfile_dir_relative_path prepare_artifacts_script_input_files_path/1
  prepare_artifacts_script_input_files_relative_path prepare_artifacts_script_output_files_path/1
  prepare_artifacts_script_output_files_relative_path prepare_artifacts_script_relative_path
  relative_pods_root relative_pods_root_path requires_host_target? resource_paths_by_config
  search_paths_aggregate_targets spec_consumers specs specs_by_build_configuration target_definition
  user_project user_project_path user_target_uuids user_targets xcconfig_relative_path/1 xcconfigs
  xcframeworks_by_config`;

const CLASSES = {
  "Pod::Installer": [INSTALLER],
  "Pod::Sandbox": [SANDBOX],
  "Pod::PodTarget": [TARGET, POD_TARGET],
  "Pod::AggregateTarget": [TARGET, AGGREGATE_TARGET],
  "Pod::Project": [PROJECT, PODS_PROJECT],
  "Xcodeproj::Project": [PROJECT],
  "Xcodeproj::Config": [XCCONFIG],
  TargetInstallationResult: [INSTALLATION_RESULT],
  PBXNativeTarget: [XCODE_OBJECT, XCODE_TARGET, NATIVE_TARGET],
  PBXAggregateTarget: [XCODE_OBJECT, XCODE_TARGET],
  XCBuildConfiguration: [XCODE_OBJECT, BUILD_CONFIGURATION],
  XCConfigurationList: [XCODE_OBJECT, CONFIGURATION_LIST],
  PBXHeadersBuildPhase: [XCODE_OBJECT, BUILD_PHASE],
  PBXSourcesBuildPhase: [XCODE_OBJECT, BUILD_PHASE],
  PBXFrameworksBuildPhase: [XCODE_OBJECT, BUILD_PHASE],
  PBXResourcesBuildPhase: [XCODE_OBJECT, BUILD_PHASE],
  PBXShellScriptBuildPhase: [XCODE_OBJECT, BUILD_PHASE, SCRIPT_PHASE],
  PBXBuildFile: [XCODE_OBJECT, BUILD_FILE],
};

export type HookClass = keyof typeof CLASSES;

export const HOOK_CLASSES = Object.keys(CLASSES) as readonly HookClass[];

const parsed = new Map<HookClass, ReadonlyMap<string, Arity>>();

/** The methods that a class has beyond those of every Ruby object. */
export function methodsOf(name: HookClass): ReadonlyMap<string, Arity> {
  const methods = parsed.get(name) ?? new Map(CLASSES[name].join(" ").trim().split(/\s+/).flatMap(parse));
  parsed.set(name, methods);
  return methods;
}

function parse(entry: string): [string, Arity][] {
  const [name = "", count = "0"] = entry.split("/");
  const arity = { required: parseInt(count), takesMore: count.endsWith("+") };
  if (!name.endsWith("=")) return [[name, arity]];
  return [
    [name.slice(0, -1), arity],
    [name, { required: 1, takesMore: false }],
  ];
}
