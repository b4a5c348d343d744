import type { Directive } from "../types.js";

/** The hooks stand in the order in which they run. */
export const HOOK_DIRECTIVES: readonly Directive[] = [
  hook({
    name: "pre_install",
    summary: "Runs your code after the pods are downloaded, before any Xcode project is generated.",
    details:
      "Use it to change how pods will be built. `installer.pods_project` is still `nil`. A second `pre_install` replaces the first without a word.",
    example: "pre_install do |installer|\n  installer.pod_targets.each { |pod| puts pod.name }\nend",
    repeated: "replaces",
  }),
  hook({
    name: "pre_integrate",
    summary: "Runs your code just before the Pods project is generated and connected to yours.",
    details: "`installer.pods_project` is still `nil`. A Podfile may have only one.",
    example:
      "pre_integrate do |installer|\n  installer.aggregate_targets.each { |target| puts target.label }\nend",
    since: "1.11",
    repeated: "raises",
  }),
  hook({
    name: "post_install",
    summary: "Runs your code on the generated Pods project, just before it is saved.",
    details:
      "This is the place to change pods' build settings; edits made in Xcode are lost at the next install. A Podfile may have only one, even across targets, so merge snippets into the same block.",
    example: `post_install do |installer|
  installer.pods_project.targets.each do |target|
    target.build_configurations.each do |config|
      config.build_settings['IPHONEOS_DEPLOYMENT_TARGET'] = '15.1'
    end
  end
end`,
    repeated: "raises",
  }),
  hook({
    name: "post_integrate",
    summary: "Runs your code after the Pods project is saved and connected to yours.",
    details:
      "Use it to adjust what CocoaPods wrote into your own project. Changes last only if you call `save` on the project. A Podfile may have only one.",
    example:
      "post_integrate do |installer|\n  installer.aggregate_targets.each { |target| puts target.user_project_path }\nend",
    since: "1.10",
    repeated: "raises",
  }),
];

function hook(entry: Omit<Directive, "parameters" | "scope">): Directive {
  const snippet = `${entry.name} do |installer|\n\t$0\nend`;
  return { ...entry, parameters: [], block: "required", snippet, scope: "global", isHook: true };
}
