import { resolve, resolveThroughLinks } from "../../base/paths.js";
import { locate, type Location, type Span } from "../../base/text/span.js";
import type { Node } from "../syntax/tree.js";
import { snapshot, TOO_LARGE, unknownIn, weightOf } from "../values/deep.js";
import { scalarText } from "../values/text.js";
import {
  type ArrayValue,
  asAssumed,
  type HashValue,
  isShared,
  isTruthy,
  type Unknown,
  Unknowable,
  unknown,
  type Value,
} from "../values/value.js";
import { holdsAssumed, readsAssumedInput, runSelected } from "./assumptions.js";
import { attemptBuiltin, invoke, send } from "./dispatch.js";
import type { FailureCause } from "./evaluation.js";
import { runProc, visitProc } from "./procs.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { speculate, uncertainly } from "./speculation.js";

export interface CallParts {
  /** This is the call, the bare name, or the assignment that calls a writer. */
  readonly node: Node;
  /** It is absent for a call on the implicit `self`. */
  readonly receiver?: Value;
  readonly name: string;
  readonly args: readonly Value[];
  readonly argumentNodes?: readonly Node[];
  /** This is a proc, a symbol (`&:name`) or unknown. */
  readonly block?: Value;
  /** One of `args` stands for any number of arguments. */
  readonly hasUnknownSplat?: boolean;
  /** The number of `args` rests on an assumption. */
  readonly hasAssumedSplat?: boolean;
}

/** An invocation is a method call as built-in methods and DSLs see it. The typed accessors throw Unknowable. */
export class Invocation implements CallParts {
  readonly node: Node;
  readonly receiver?: Value;
  readonly name: string;
  readonly args: readonly Value[];
  readonly argumentNodes?: readonly Node[];
  readonly block?: Value;
  readonly hasUnknownSplat?: boolean;
  readonly hasAssumedSplat?: boolean;
  private shownAt?: Location;
  private isInputAssumed?: boolean;

  constructor(
    readonly run: EvalContext,
    readonly scope: Scope,
    private readonly parts: CallParts,
  ) {
    this.node = parts.node;
    this.receiver = parts.receiver;
    this.name = parts.name;
    this.args = parts.args;
    this.argumentNodes = parts.argumentNodes;
    this.block = parts.block;
    this.hasUnknownSplat = parts.hasUnknownSplat;
    this.hasAssumedSplat = parts.hasAssumedSplat;
  }

  get nameSpan(): Span {
    const named = this.node.kind === "assignment" ? this.node.target : this.node;
    return named.kind === "call" && named.form !== "index" ? named.nameSpan : named;
  }

  /** Returns the method's name in the evaluated file, or the call there that led here. */
  get at(): Location {
    return (this.shownAt ??= this.run.shown(this.scope, this.nameSpan));
  }

  get location(): Location {
    return locate(this.scope.file.path, this.node);
  }

  get hasAssumedInput(): boolean {
    return (this.isInputAssumed ??= readsAssumedInput(this));
  }

  with(changes: Partial<CallParts>): Invocation {
    return new Invocation(this.run, this.scope, { ...this.parts, ...changes });
  }

  /** Runs the call again with some parts changed. */
  resend(changes: Partial<CallParts>): Value {
    return send(this.with(changes));
  }

  /** Calls a method of another value on this call's behalf. */
  ask(receiver: Value, name: string, ...args: Value[]): Value {
    return invoke(this.run, this.scope, this.node, receiver, name, args);
  }

  fail(cause: FailureCause, assumed = this.hasAssumedInput): Unknown {
    return this.run.fail(cause, this.scope, this.node, this.nameSpan, assumed);
  }

  yield(...args: Value[]): Value {
    const { run, receiver } = this;
    const result = receiver?.assumed
      ? runSelected(run, true, () => this.runBlock(args.map(asAssumed)))
      : this.runBlock(args);
    if (holdsAssumed(run, result)) run.assumptions++;
    return result;
  }

  private runBlock(args: readonly Value[]): Value {
    const { block } = this;
    if (block?.kind === "proc") return runProc(this.run, block, { args });
    if (block?.kind === "symbol" && args[0]) return this.ask(args[0], block.text, ...args.slice(1));
    const cause = this.run.gap(this.at, "podls cannot tell which block is run");
    for (const arg of args) if (arg.kind === "object") arg.escape?.(cause, this.run);
    return cause;
  }

  yieldUnknown(): Value {
    return this.block?.kind === "proc" ? visitProc(this.run, this.block) : this.yield();
  }

  /** Tells whether the block's result is truthy. */
  test(...args: Value[]): boolean {
    const answer = this.yield(...args);
    if (answer.kind === "unknown") throw new Unknowable(answer);
    return isTruthy(answer);
  }

  /** Runs the block as code that may run any number of times, with anything. */
  mayYield(cause: Unknown): Unknown {
    return this.block?.kind === "proc" ? uncertainly(this.run, cause, () => this.yieldUnknown()) : cause;
  }

  /** Visits the block as a hook, once the file has run. */
  yieldLater(...args: Value[]): void {
    const { run } = this;
    const reach = run.reach === "taken" ? "deferred" : run.reach;
    run.postponed.push(() => {
      run.isInHook = true;
      run.site = this.at;
      speculate(run, reach, () => attemptBuiltin(() => this.yield(...args)));
      run.isInHook = false;
    });
  }

  /** Returns the value, once it is clear that it is wholly known and safe to recurse over. */
  whole<T extends Value>(value: T): T {
    const weight = weightOf(value);
    this.run.budget.spend(Math.min(Math.floor(weight / 4), 50_000));
    const missing = Number.isFinite(weight) ? unknownIn(value) : unknown(TOO_LARGE);
    if (missing) throw new Unknowable(missing);
    return value;
  }

  /** Returns a copy for a DSL to keep. */
  snapshot(value: Value): Value {
    if (isShared(value)) this.run.budget.spend(Math.min(weightOf(value), 50_000));
    return snapshot(value);
  }

  arg(index: number): Value {
    return this.args[index] ?? this.misuse();
  }

  /** Reads an argument that is a string, a symbol or a Pathname. */
  text(index: number): string {
    const value = this.arg(index);
    const isText = value.kind === "string" || value.kind === "symbol" || value.kind === "object";
    return (isText ? scalarText(value) : undefined) ?? this.misuse(value);
  }

  /** Reads an argument as an absolute path, resolved against the working directory. */
  path(index: number): string {
    const { workingDirectory, process, project } = this.run;
    const written = this.text(index);
    return process.isWhole
      ? resolveThroughLinks(project, workingDirectory, written)
      : resolve(workingDirectory, written);
  }

  integer(index: number): number {
    const value = this.arg(index);
    return value.kind === "integer" ? value.value : this.misuse(value);
  }

  array(index: number): ArrayValue {
    const value = this.arg(index);
    return value.kind === "array" ? value : this.misuse(value);
  }

  hash(index: number): HashValue {
    const value = this.arg(index);
    return value.kind === "hash" ? value : this.misuse(value);
  }

  misuse(value?: Value): never {
    throw new Unknowable(
      value?.kind === "unknown" ? value : `podls does not evaluate this use of ${this.name}`,
    );
  }
}
