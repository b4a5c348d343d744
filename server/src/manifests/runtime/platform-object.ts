import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { RubyObject } from "../../ruby/values/object.js";
import { boolean, NIL, string, symbol, type Value } from "../../ruby/values/value.js";
import { displayOf } from "../../schema/platforms.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import { rootName } from "../pod-name.js";
import { versionObjectOf } from "./version-object.js";

/** `Pod::Platform`. */
export class PlatformObject extends RubyObject {
  readonly className = "Pod::Platform";

  /** `version` is nil where any will do. */
  constructor(
    private readonly name: string,
    private readonly version: Value,
  ) {
    super();
  }

  override respondsTo(name: string): boolean | undefined {
    return /^(name|symbolic_name|string_name|deployment_target)$/.test(name) || undefined;
  }

  override call(call: Invocation): Value | undefined {
    switch (call.name) {
      case "name":
      case "symbolic_name":
      case "to_sym":
        return symbol(this.name);
      case "string_name":
        return string(displayOf(this.name));
      case "deployment_target":
        return this.version.kind === "nil" ? NIL : versionObjectOf(this.version);
      case "supports?": {
        const other = call.arg(0);
        return other instanceof PlatformObject ? boolean(this.supports(other, call)) : call.misuse(other);
      }
      default:
        return undefined;
    }
  }

  private supports(other: PlatformObject, call: Invocation): boolean {
    if (this.name !== other.name) return false;
    const [own, needed] = [this.version, other.version].map((version) =>
      version.kind === "nil"
        ? undefined
        : parseVersion(call.with({ args: [call.ask(version, "to_s")] }).text(0)),
    );
    return !own || !needed || compareSegments(needed, own) <= 0;
  }
}

/** `Pod::Dependency`, of which scripts read only the name. */
export class DependencyObject extends RubyObject {
  readonly className = "Pod::Dependency";

  constructor(private readonly name: string) {
    super();
  }

  override call({ name }: Invocation): Value | undefined {
    if (name === "name") return string(this.name);
    return name === "root_name" ? string(rootName(this.name)) : undefined;
  }
}
