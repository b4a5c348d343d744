import { cached, type Project } from "../base/query/project.js";
import type { Evaluation } from "../ruby/evaluator/evaluation.js";
import { BuiltinModule, functions } from "../ruby/library/methods.js";
import { rubyFileAt } from "../ruby/syntax/query.js";
import type { RubyFile } from "../ruby/syntax/tree.js";
import { Instance, RubyModule } from "../ruby/values/object.js";
import { nameOf, NIL, unknown } from "../ruby/values/value.js";
import { PLUGIN_HOOKS } from "../schema/hooks/index.js";
import { HookObject } from "./runtime/hook-object.js";
import { CocoaPodsRuntime } from "./runtime/runtime.js";
import type { ManifestBase } from "./manifest.js";
import { type Statement, statementOf } from "./statement.js";

/** This is a plugin's own `cocoapods_plugin.rb`. */
export interface PluginFile extends ManifestBase {
  readonly kind: "plugin";
  readonly evaluation: Evaluation;
  /** These are the calls of `Pod::HooksManager.register`. */
  readonly registrations: readonly Statement[];
}

export const pluginFileAt = cached((project, path): PluginFile | undefined => {
  const file = rubyFileAt(project, path);
  return file && evaluatePluginFile(project, file);
});

export function evaluatePluginFile(project: Project, file: RubyFile): PluginFile {
  const host = new CocoaPodsRuntime();
  const registrations: Statement[] = [];
  const hooksManager = functions({
    register: (call) => {
      registrations.push(statementOf(call));
      const hook = PLUGIN_HOOKS.find(({ name }) => name === nameOf(call.args[1]));
      const context = hook
        ? new HookObject({ kind: "object", name: hook.context }, host)
        : unknown("the hook is unknown");
      call.yieldLater(context, unknown("the options come from the Podfile"));
      return NIL;
    },
  });
  host.pod.constants.set("HooksManager", new BuiltinModule("HooksManager", hooksManager));
  return {
    kind: "plugin",
    ...host.evaluate(project, file, new Instance(new RubyModule("Object"))),
    registrations,
  };
}
