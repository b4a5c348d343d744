import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { functions } from "../../ruby/library/methods.js";
import { RubyObject } from "../../ruby/values/object.js";
import { scalarText } from "../../ruby/values/text.js";
import { array, boolean, integer, string, unknown, type Value } from "../../ruby/values/value.js";
import { compareSegments, parseVersion, type Version } from "../../versions/version.js";

/** This is `Pod::Version`, and `Gem::Version`, which orders ordinary versions alike. */
class VersionObject extends RubyObject {
  readonly className = "Pod::Version";

  constructor(readonly version: Version) {
    super();
  }

  override text(): string {
    return this.version.text;
  }

  override compareTo(other: Value): number | undefined {
    return other instanceof VersionObject ? compareSegments(this.version, other.version) : undefined;
  }

  override call(call: Invocation): Value | undefined {
    const { text, prerelease, numbers } = this.version;
    if (call.name === "version") return string(text);
    if (call.name === "prerelease?") return boolean(prerelease);
    if (call.name === "segments" && !prerelease)
      return array(numbers.map((number) => integer(Number(number))));
    const index = ["major", "minor", "patch"].indexOf(call.name);
    return index < 0 ? undefined : integer(Number(numbers[index] ?? 0));
  }
}

export const VERSION_CLASS = functions({
  "new create": (call) => versionObjectOf(call.arg(0)),
  "correct?": (call) => boolean(parseVersion(call.text(0)) !== undefined),
});

export function versionObjectOf(value: Value): Value {
  if (value.kind === "unknown") return value;
  const text = scalarText(value);
  const version = text === undefined ? undefined : parseVersion(text);
  if (!version) return unknown("a version is malformed");
  return Object.assign(new VersionObject(version), { origin: value.origin, assumed: value.assumed });
}
