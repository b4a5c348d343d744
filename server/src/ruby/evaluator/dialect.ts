import type { Command, CommandResult } from "../library/commands.js";
import type { RubyObject } from "../values/object.js";
import type { Value } from "../values/value.js";
import type { Budget } from "./budget.js";
import type { Invocation } from "./invocation.js";

/** The program around a hook, whose files and objects the evaluator cannot see by itself. */
export interface HookHost {
  /** Whether the program will have made this file. Undefined where the disk has the answer. Throws Unknowable. */
  isGenerated(path: string): boolean | undefined;
  onUnfollowedCall(call: Invocation): void;
  /** `path` is undefined if it is unknown. */
  onWrite(call: Invocation, path: string | undefined): void;
  onCommand(call: Invocation, command: string): void;
}

/** A dialect is what a kind of file is evaluated in: its receiver, and what else is defined around it. */
export interface Dialect {
  /** This is a module if the file runs inside one. A top-level `def` then defines a method that cannot be called. */
  readonly self: RubyObject;
  /** By default the process's. */
  readonly workingDirectory?: string;
  /** It runs in a process that other code has prepared, so a name that it does not define is unknown, not wrong. */
  readonly runsInsidePodfile: boolean;
  /** Code that podls could not read has run earlier in the process. */
  readonly followsUnreadCode?: boolean;
  /** By default, each evaluation has one of its own. */
  readonly budget?: Budget;
  /** Answers a call without receiver that nothing else defines. */
  missingMethod(call: Invocation): Value | undefined;
  /** Whether only scripts that have been evaluated could define this constant, so that its absence is a failure. */
  expectsConstant?(name: string): boolean;
  /** Whether this code's search for a file may be told that it is not in the places that podls does not look at. */
  mayAssumeAbsence?(call: Invocation): boolean;
  /** Returns true if the dialect knows this script and stands in for it. `path` is undefined where it is unknown. */
  standsInFor(path: string | undefined, call: Invocation): boolean;
  /** Tells whether reopening a class with this code may change what the DSL records. */
  isChangedByPatch(code: string): boolean;
  /** What a command would do, where that can be told without running it. */
  runCommand(command: Command, call: Invocation): CommandResult | undefined;
}
