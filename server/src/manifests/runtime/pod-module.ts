import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { errorsOf, ExitStatus, outputOf, runCommand } from "../../ruby/library/commands.js";
import { attemptBuiltin } from "../../ruby/evaluator/dispatch.js";
import { print } from "../../ruby/library/printing.js";
import { BuiltinModule, functions } from "../../ruby/library/methods.js";
import { Pathname } from "../../ruby/library/pathname.js";
import { type RubyModule, RubyObject } from "../../ruby/values/object.js";
import { array, boolean, nameOf, NIL, type Value } from "../../ruby/values/value.js";
import { HookObject } from "./hook-object.js";
import type { CocoaPodsRuntime } from "./runtime.js";
import { VERSION_CLASS } from "./version-object.js";

/** Returns `Pod` first, then the other gems that manifests use. */
export function hostModules(host: CocoaPodsRuntime): [RubyModule, ...RubyModule[]] {
  const config = new Config(host);
  const configClass = new BuiltinModule("Config", functions({ instance: () => config }));
  configClass.members.set("@instance", config);
  const pod = new BuiltinModule("Pod", undefined, {
    UI: new BuiltinModule("UI", UI),
    Version: new BuiltinModule("Version", VERSION_CLASS),
    Executable: new BuiltinModule("Executable", EXECUTABLE),
    Config: configClass,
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
  "puts print warn notice message info section title": (call) => (call.block ? call.yield() : print(call)),
});

const EXECUTABLE = functions({
  execute_command: (call) => {
    const result = runCommand(call, call.args.slice(0, 2));
    const raises = result.succeeded === false && call.args[2]?.kind !== "boolean";
    return raises ? call.fail({ kind: "raise", message: result.error }, false) : outputOf(result);
  },
  capture_command: (call) => {
    const result = runCommand(call, call.args.slice(0, 2));
    return array([attemptBuiltin(() => outputOf(result)), errorsOf(result), new ExitStatus(result)]);
  },
});

const CONFIG_PATHS = new Map([
  ["installation_root", ""],
  ["project_root", ""],
  ["podfile_path", "/Podfile"],
  ["sandbox_root", "/Pods"],
  ["project_pods_root", "/Pods"],
]);

class Config extends RubyObject {
  readonly className = "Pod::Config";

  constructor(private readonly host: CocoaPodsRuntime) {
    super();
  }

  override call(call: Invocation): Value {
    const { installationRoot, finishedPodfile } = this.host;
    if (call.name === "nil?") return boolean(false);
    if (call.name === "podfile" && finishedPodfile) return finishedPodfile;
    // Podspecs look at the variable, since `podfile` would evaluate a Podfile that is still running once more.
    if (call.run.process.isWhole && nameOf(call.args[0]) === "@podfile") {
      if (call.name === "instance_variable_defined?") return boolean(finishedPodfile !== undefined);
      if (call.name === "instance_variable_get") return finishedPodfile ?? NIL;
    }
    const below = CONFIG_PATHS.get(call.name);
    if (below !== undefined && installationRoot !== undefined) return new Pathname(installationRoot + below);
    if (call.name === "sandbox" && call.run.process.isWhole)
      return new SandboxPaths(`${installationRoot}/Pods`);
    return new HookObject({ kind: "object", name: "Config" }, this.host).call(call);
  }
}

class SandboxPaths extends RubyObject {
  readonly className = "Pod::Sandbox";

  constructor(private readonly root: string) {
    super();
  }

  override call({ name }: Invocation): Value | undefined {
    return name === "root" ? new Pathname(this.root) : undefined;
  }
}
