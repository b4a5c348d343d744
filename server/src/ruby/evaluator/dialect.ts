import type { RubyModule, RubyObject } from "../values/object.js";
import type { Value } from "../values/value.js";
import type { Invocation } from "./invocation.js";

/** What a kind of file is evaluated in: its receiver, and what else is defined around it. */
export interface Dialect {
  /** A module if the file runs inside one; a top-level `def` then defines a method that cannot be called. */
  readonly self: RubyObject;
  readonly modules: readonly RubyModule[];
  /** It runs in a process that other code has prepared, so a name that it does not define is unknown, not wrong. */
  readonly runsInsidePodfile: boolean;
  /** Given where all `$globals` that the process has so far are known. */
  readonly globals?: ReadonlyMap<string, Value>;
  /** Answers a call without receiver that nothing else defines. */
  missingMethod(call: Invocation): Value | undefined;
  /** True if the dialect knows this script and stands in for it. `path` is undefined where it is unknown. */
  standsInFor(path: string | undefined, call: Invocation): boolean;
  /** Whether reopening a class with this code may change what the DSL records. */
  isChangedByPatch(code: string): boolean;
  /** What a command would print, where that can be told without running it. */
  commandOutput(command: string, call: Invocation): Value | undefined;
}
