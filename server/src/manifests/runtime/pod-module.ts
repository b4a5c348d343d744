import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { runCommand } from "../../ruby/library/kernel.js";
import { BuiltinModule, functions } from "../../ruby/library/methods.js";
import { Pathname } from "../../ruby/library/pathname.js";
import { flattened } from "../../ruby/values/deep.js";
import { type RubyModule, RubyObject } from "../../ruby/values/object.js";
import { scalarText } from "../../ruby/values/text.js";
import { NIL, type Value } from "../../ruby/values/value.js";
import { HookObject } from "./hook-object.js";
import type { CocoaPodsRuntime } from "./runtime.js";
import { VERSION_CLASS } from "./version-object.js";

/** `Pod` first, then the other gems that manifests use. */
export function hostModules(host: CocoaPodsRuntime): [RubyModule, ...RubyModule[]] {
  const pod = new BuiltinModule("Pod", undefined, {
    UI: new BuiltinModule("UI", UI),
    Version: new BuiltinModule("Version", VERSION_CLASS),
    Executable: new BuiltinModule("Executable", EXECUTABLE),
    Config: new BuiltinModule("Config", functions({ instance: () => new Config(host) })),
  });
  const openProject = (): Value => new HookObject({ kind: "object", name: "Project" }, host);
  return [
    pod,
    new BuiltinModule("Gem", undefined, { Version: new BuiltinModule("Version", VERSION_CLASS) }),
    new BuiltinModule("Xcodeproj", undefined, {
      Project: new BuiltinModule("Project", functions({ open: openProject })),
    }),
  ];
}

const UI = functions({
  "puts print warn notice message info section title": (call) => (call.block ? call.yield() : NIL),
});

const EXECUTABLE = functions({
  execute_command: (call) => {
    const words = call.args.flatMap((arg) => flattened(call.snapshot(arg)));
    return runCommand(words.map((word) => scalarText(word) ?? "…").join(" "), call);
  },
});

const CONFIG_PATHS = new Map([
  ["installation_root", ""],
  ["project_root", ""],
  ["sandbox_root", "/Pods"],
  ["project_pods_root", "/Pods"],
]);

class Config extends RubyObject {
  readonly className = "Pod::Config";

  constructor(private readonly host: CocoaPodsRuntime) {
    super();
  }

  override call(call: Invocation): Value {
    const { installationRoot } = this.host;
    const below = CONFIG_PATHS.get(call.name);
    if (below !== undefined && installationRoot !== undefined) return new Pathname(installationRoot + below);
    return new HookObject({ kind: "object", name: "Config" }, this.host).call(call);
  }
}
