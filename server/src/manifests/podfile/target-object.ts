import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { Instance, RubyObject, type RubyModule } from "../../ruby/values/object.js";
import { array, boolean, NIL, string, type Unknown, unknown, type Value } from "../../ruby/values/value.js";
import { DependencyObject, PlatformObject } from "../runtime/platform-object.js";
import {
  hasModularHeaders,
  isAbstract,
  type Linkage,
  labelOf,
  linkageOf,
  nearestDirective,
  platformOf,
  podsOf,
  UNKNOWN,
} from "./inheritance.js";
import type { Target } from "./model.js";

/** `current_target_definition`, through which scripts look at the target that they add pods to. */
export class TargetObject extends Instance {
  constructor(
    type: RubyModule,
    readonly target: Target,
    private readonly parent: TargetObject | undefined,
    private readonly podfile: RubyObject,
  ) {
    super(type);
  }

  override call(call: Invocation): Value | undefined {
    const { target } = this;
    switch (call.name) {
      case "name":
        return target.name === undefined ? call.misuse() : string(target.name);
      case "label":
        return string(labelOf(target));
      case "parent":
        return this.parent ?? NIL;
      case "root?":
        return boolean(!this.parent);
      case "abstract?":
        return boolean(isAbstract(target));
      case "platform":
        return this.platform(call);
      case "dependencies":
        return this.dependencies(call);
      case "build_type":
        return new BuildType(known(linkageOf(target), call));
      case "uses_frameworks?":
        return boolean(known(linkageOf(target), call).packaging === "framework");
      case "build_configurations":
        return known(nearestDirective(target, "project", "xcodeproj"), call)?.args[1]?.value ?? NIL;
      case "build_pod_as_module?":
        return boolean(hasModularHeaders(target, call.text(0)));
      case "set_use_modular_headers_for_pod":
        if (call.run.shapesModel) target.modularPods.add(call.text(0));
        return NIL;
    }
    if (/[=!]$|^(store|set|whitelist)_/.test(call.name))
      this.escape(unknown("the file changes a target directly"), call.run);
    return undefined;
  }

  override escape(cause: Unknown, run: EvalContext): void {
    this.podfile.escape?.(cause, run);
  }

  private platform(call: Invocation): Value {
    const line = known(platformOf(this.target), call);
    if (!line) return NIL;
    return new PlatformObject(
      line.platform.name,
      line.version?.value ?? string(line.platform.defaultVersion),
    );
  }

  private dependencies(call: Invocation): Value {
    // Alone, a Podfile lacks the pods of its framework's scripts.
    if (!call.run.process.isWhole) return call.misuse();
    const names = podsOf(this.target).flatMap((pod) => pod.names ?? []);
    call.run.budget.spend(names.length / 4);
    return array(names.map((name) => new DependencyObject(name)));
  }
}

class BuildType extends RubyObject {
  readonly className = "Pod::BuildType";

  constructor(private readonly type: Linkage) {
    super();
  }

  override text(): string {
    return `${this.type.linkage} ${this.type.packaging}`;
  }

  override call({ name }: Invocation): Value | undefined {
    const isQuestion = /^(static|dynamic|framework|library|(static|dynamic)_(framework|library))\?$/.test(
      name,
    );
    return isQuestion ? boolean(this.text().includes(name.slice(0, -1).replace("_", " "))) : undefined;
  }
}

function known<T>(value: T | typeof UNKNOWN, call: Invocation): T {
  return value === UNKNOWN ? call.misuse() : value;
}
