import { field, guide } from "../entries.js";
import { listOfObjects, objectType, PATHNAME, plain, STRING, STRINGS, SYMBOL } from "../type-refs.js";
import type { Documented, HookType } from "../types.js";
import { member } from "./member.js";

/** This is a name that a plugin can pass to `Pod::HooksManager.register`. */
export interface PluginHook extends Documented {
  /** This is the name of the type of its block's first parameter. */
  readonly context: string;
  /** CocoaPods defines it, but its installer does not call it. */
  readonly neverRuns?: boolean;
}

export const PLUGIN_HOOKS: readonly PluginHook[] = [
  hook("pre_install", "context.podfile.dependencies.each { |pod| puts pod.name }", {
    summary: "Runs before dependencies are resolved, so it can still add pods.",
    details: "That is much earlier than a Podfile's `pre_install`.",
    since: "0.38",
    context: "PreInstallContext",
  }),
  hook("source_provider", "context.add_source(Pod::Source.new(options['repo']))", {
    summary: "Runs before dependencies are resolved, to add spec repos.",
    details: "It usually runs a second time at the end of the install.",
    since: "0.39",
    context: "SourceProviderContext",
  }),
  hook("post_install", "context.umbrella_targets.each { |target| puts target.cocoapods_target_label }", {
    summary: "Runs at the very end, after the projects and Podfile.lock are written.",
    details: "Unlike in a Podfile's `post_install`, a change to a project lasts only if you `save` it.",
    since: "0.34",
    context: "PostInstallContext",
  }),
  {
    name: "pre_integrate",
    summary: "Is defined for plugins, but `pod install` never runs it.",
    details: "Use the plugin hook `:pre_install`, or `pre_integrate` in the Podfile.",
    since: "1.11",
    context: "PostInstallContext",
    neverRuns: true,
  },
  {
    name: "post_integrate",
    summary: "Is defined for plugins, but `pod install` never runs it.",
    details: "Use the plugin hook `:post_install`, which also comes after integration.",
    since: "1.10",
    context: "PostInstallContext",
    neverRuns: true,
  },
];

const SANDBOX = [
  member("sandbox", objectType("Sandbox"), "The `Pods` folder."),
  member("sandbox_root", STRING, "The path of the `Pods` folder."),
];

export const CONTEXT_TYPES: readonly HookType[] = [
  {
    name: "PreInstallContext",
    summary: "What a plugin's `:pre_install` hook receives.",
    members: [
      member("podfile", objectType("Podfile"), "The evaluated Podfile, to which you can still add pods."),
      member("lockfile", objectType("Lockfile"), "Podfile.lock, or `nil` on the first install."),
      ...SANDBOX,
    ],
    isComplete: true,
  },
  {
    name: "SourceProviderContext",
    summary: "What a plugin's `:source_provider` hook receives.",
    members: [
      member("sources", plain("Array"), "The spec repos that plugins have added so far."),
      member("add_source", undefined, "Adds a spec repo in which pods are looked up.", {
        parameters: [field("source", "A `Pod::Source`, not a URL.")],
      }),
    ],
    isComplete: true,
  },
  {
    name: "PostInstallContext",
    summary: "What a plugin's `:post_install` hook receives. It is not the installer of a Podfile's hooks.",
    members: [
      member(
        "umbrella_targets",
        listOfObjects("UmbrellaTarget"),
        "One entry for each `target` of the Podfile.",
      ),
      member("pods_project", objectType("Project"), "The generated `Pods.xcodeproj`, already saved."),
      member(
        "pod_target_subprojects",
        listOfObjects("Project"),
        "The projects of single pods, with `:generate_multiple_pod_projects`.",
      ),
      member(
        "generated_projects",
        listOfObjects("Project"),
        "Every Xcode project that this install generated.",
      ),
      ...SANDBOX,
    ],
    isComplete: true,
  },
  {
    name: "UmbrellaTarget",
    summary: "A Podfile target as plugins see it.",
    members: [
      member("user_project", objectType("Project"), "The user's own Xcode project."),
      member("user_project_path", PATHNAME, "The path of the user's Xcode project."),
      member("user_targets", listOfObjects("XcodeTarget"), "The targets of that project that get the pods."),
      member("user_target_uuids", STRINGS, "The ids of those targets."),
      member("specs", listOfObjects("Specification"), "The specs and subspecs that the target gets."),
      member("platform_name", SYMBOL, "Its platform, such as `:ios`."),
      member("platform_deployment_target", STRING, "The oldest system version that it supports."),
      member(
        "cocoapods_target_label",
        STRING,
        "The name of the target generated for it, such as `'Pods-Shop'`.",
      ),
    ],
    isComplete: true,
  },
];

function hook(name: string, body: string, rest: Omit<PluginHook, "name">): PluginHook {
  const example = `Pod::HooksManager.register('cocoapods-example', :${name}) do |context, options|\n  ${body}\nend`;
  return { name, example, link: guide("podfile", "plugin"), ...rest };
}
