// CocoaPods' own classes, which scripts use, reopen and patch.

import type { PodfileObject } from "../manifests/podfile/dsl.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { SpecObject } from "../manifests/podspec/dsl.js";
import { DependencyObject } from "../manifests/runtime/platform-object.js";
import type { CocoaPodsRuntime } from "../manifests/runtime/runtime.js";
import { asText, type Plist, PlistError } from "../manifests/xcode/plist.js";
import { parseXmlPlist } from "../manifests/xcode/xml-plist.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import type { RubyProcess } from "../ruby/evaluator/process.js";
import { parseJson } from "../ruby/library/data.js";
import { readFile } from "../ruby/library/files.js";
import { BuiltinModule, functions } from "../ruby/library/methods.js";
import { hash } from "../ruby/values/hash.js";
import { HostModule, Instance, RubyModule, RubyObject } from "../ruby/values/object.js";
import { array, string, strings, symbol, type Value } from "../ruby/values/value.js";

export type HostClasses = Readonly<
  Record<"Pod" | "Podfile" | "TargetDefinition" | "Sandbox" | "Lockfile" | "Installer", HostModule>
>;

/** The steps of an install that scripts wrap. */
const INSTALLER_STEPS = [
  "generate_pods_project",
  "perform_post_install_actions",
  ...["pre_install", "pre_integrate", "post_install", "post_integrate"].map(
    (hook) => `run_podfile_${hook}_hooks`,
  ),
];

export function defineHostClasses(
  { root }: RubyProcess,
  runtime: CocoaPodsRuntime,
  loadPodspec: (call: Invocation) => Value,
): HostClasses {
  const classes = {
    Pod: new HostModule("Pod"),
    Podfile: new HostModule("Pod::Podfile"),
    TargetDefinition: new HostModule("Pod::Podfile::TargetDefinition"),
    Sandbox: new HostModule("Pod::Sandbox", ["store_podspec"]),
    Lockfile: new HostModule("Pod::Lockfile", ["detect_changes_with_podfile"]),
    Installer: new HostModule("Pod::Installer", INSTALLER_STEPS),
  };
  const specification = new BuiltinModule(
    "Specification",
    functions({
      new: (call) => SpecObject.create({ specs: [], statements: [] }, call),
      from_file: loadPodspec,
      from_json: (call) => SpecObject.fromHash(parseJson(call.arg(0), call), call),
    }),
  );

  const { constants } = classes.Pod;
  for (const [name, value] of runtime.pod.constants) constants.set(name, value);
  constants.set("Spec", specification).set("Specification", specification);
  for (const name of ["Podfile", "Sandbox", "Lockfile", "Installer"] as const)
    constants.set(name, classes[name]);
  classes.Podfile.constants.set("TargetDefinition", classes.TargetDefinition);
  for (const module of [...runtime.modules, classes.Pod]) root.constants.set(module.name, module);
  const xcodeproj = root.constants.get("Xcodeproj");
  if (xcodeproj instanceof RubyModule) xcodeproj.constants.set("Plist", new BuiltinModule("Plist", PLIST));
  return classes;
}

/** The Podfile as podspecs see it. Expo's depends on another library only if the app has that. */
export class FinishedPodfile extends RubyObject {
  readonly className = "Pod::Podfile";

  constructor(
    private readonly podfile: Podfile,
    private readonly dsl: PodfileObject,
  ) {
    super();
  }

  override respondsTo(name: string): boolean | undefined {
    return name === "dependencies" || name === "defined_in_file" || undefined;
  }

  override call(call: Invocation): Value | undefined {
    if (call.name === "defined_in_file") return this.dsl.call(call);
    if (call.name !== "dependencies") return undefined;
    const { pods, unlisted } = this.podfile;
    if (unlisted.length > 0) return call.misuse();
    const names = new Set(pods.flatMap(({ reach, names }) => (reach === "taken" && names) || []));
    call.run.budget.spend(names.size / 4);
    return array([...names].map((name) => new DependencyObject(name)));
  }
}

/** Where CocoaPods keeps each external podspec. Expo changes specs on their way in. */
export class SandboxObject extends Instance {
  constructor(type: RubyModule) {
    super(type);
    this.members.set("@stored_podspecs", hash());
  }

  override call(call: Invocation): Value | undefined {
    return call.name === "store_podspec" ? call.arg(1) : undefined;
  }
}

/** A lockfile that finds these pods unchanged. React Native moves some of them to the changed ones. */
export class LockfileObject extends Instance {
  constructor(
    type: RubyModule,
    private readonly pods: readonly string[],
  ) {
    super(type);
  }

  override call({ name }: Invocation): Value | undefined {
    if (name !== "detect_changes_with_podfile") return undefined;
    const lists = { added: [], changed: [], removed: [], unchanged: this.pods };
    return hash(Object.entries(lists).map(([key, pods]) => ({ key: symbol(key), value: strings(pods) })));
  }
}

const PLIST = functions({
  read_from_path: (call) => {
    const contents = readFile(call, call.path(0));
    if (contents.kind !== "string") return call.misuse(contents);
    call.run.budget.spendOnCharacters(contents.text.length);
    try {
      return valueOf(parseXmlPlist(contents.text));
    } catch (error) {
      if (!(error instanceof PlistError)) throw error;
      return call.misuse();
    }
  },
});

function valueOf(plist: Plist): Value {
  if (Array.isArray(plist)) return array(plist.map(valueOf));
  if (!(plist instanceof Map)) return string(asText(plist)?.text ?? "");
  return hash([...plist].map(([key, field]) => ({ key: string(key), value: valueOf(field.value) })));
}
