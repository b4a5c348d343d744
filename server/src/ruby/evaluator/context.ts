import { dirname } from "pathe";
import { locate, type Location, type Span } from "../../base/text/span.js";
import type { ConfinedProject } from "../../base/trust/confined.js";
import type { Block, Def, Node, RubyFile } from "../syntax/tree.js";
import { Instance, RubyModule, Table } from "../values/object.js";
import { NIL, type Proc, type Unknown, unknown, type Value } from "../values/value.js";
import { Budget } from "./budget.js";
import type { Dialect } from "./dialect.js";
import type { Failure, FailureCause, Gap, Reach } from "./evaluation.js";
import { Journal } from "./journal.js";
import type { Scope } from "./scope.js";
import { Raised } from "./signals.js";
import { Trace } from "./trace.js";

/** The state of one evaluation. */
export class EvalContext {
  readonly budget: Budget;
  readonly journal = new Journal();
  readonly trace = new Trace();
  readonly failures: Failure[] = [];
  readonly gaps: Gap[] = [];

  /** Ruby's `Object`: the top-level constants, and the methods that required files define. */
  readonly root = new RubyModule("Object");
  /** `self` at the top of a required file. */
  readonly main = new Instance(this.root);
  readonly globals = new Table();
  /** Every `def` met so far, in any branch and on any object. */
  readonly everDefined = new Map<string, Location>();
  /** Files that have been required. */
  readonly required = new Table();
  /** The match behind `$1` and `$~`. */
  lastMatch: Value = NIL;
  workingDirectory: string;

  hasUnreadCode = false;
  hasGivenUp = false;
  changesFiles = false;
  /** Some branch was chosen because a variable is unset or a file is absent. */
  hasAssumed = false;
  /** The running code lies in such a branch. */
  isAssuming = false;
  /** Counts such choices, and the assumed results of calls and blocks. */
  assumptions = 0;
  readonly probedFiles = new Set<string>();
  readonly writtenFiles = new Set<string>();
  /** How many `begin … rescue` blocks are around the running code. */
  rescuers = 0;
  /** Counts calls that podls could not follow: any of them may have raised. */
  unknownCalls = 0;
  isInHook = false;
  /** The innermost call in the evaluated file that is running. */
  site: Location;

  /** Methods and blocks of the evaluated file that have not run yet. */
  readonly unvisited = new Map<Block | Def, Proc>();
  /** Methods, blocks and the first statements of branches. */
  readonly visited = new Set<Node>();
  /** Work for when the file has run: the bodies of hooks. */
  readonly postponed: (() => void)[] = [];

  constructor(
    readonly project: ConfinedProject,
    readonly file: RubyFile,
    readonly dialect: Dialect,
    readonly env: Readonly<Record<string, string>>,
  ) {
    this.budget = new Budget(project.machine);
    this.workingDirectory = dirname(file.path);
    this.site = { path: file.path, start: 0, end: 0 };
  }

  get reach(): Reach {
    return this.journal.reach;
  }

  /** Whether the running code has, or may have, a part in the model. */
  get shapesModel(): boolean {
    return !this.isInHook && this.reach !== "skipped";
  }

  noteAssumedChoice(): void {
    this.hasAssumed = true;
    this.assumptions++;
  }

  /** Where to show something: at `span` if that is in the evaluated file, else at the call that led there. */
  shown(scope: Scope, span: Span): Location {
    return scope.file === this.file ? locate(this.file.path, span) : this.site;
  }

  /** Notes that the model may lack something. */
  gap(at: Location, reason: string): Unknown {
    if (this.shapesModel) this.gaps.push({ at, reason });
    return unknown(reason, at);
  }

  /** Notes that code runs which podls cannot read. */
  unreadCode(at: Location, reason: string): Unknown {
    this.hasUnreadCode = true;
    const cause = this.gap(at, reason);
    this.dialect.self.escape?.(cause, this);
    return cause;
  }

  giveUp(at: Location, reason: string): Unknown {
    const { reach, hasUnreadCode: afterUnreadCode } = this;
    if (!this.hasGivenUp)
      this.failures.push({ kind: "over-budget", reason, at, reach, assumed: false, afterUnreadCode });
    this.hasGivenUp ||= reach === "taken";
    return this.unreadCode(at, reason);
  }

  /** Raises to a `rescue` if there is one. Otherwise records the failure, so that evaluation can go on. */
  fail(cause: FailureCause, scope: Scope, node: Node, span: Span, assumed = false): Unknown {
    const failure = this.failure(cause, scope, node, span, assumed);
    const mayBeDefined = failure.afterUnreadCode || this.dialect.runsInsidePodfile;
    const isAboutName =
      cause.kind === "undefined-constant" || (cause.kind === "undefined-method" && !cause.receiver);
    if (this.rescuers === 0) this.failures.push(failure);
    else if (!(isAboutName && mayBeDefined)) throw new Raised(failure);
    return this.gap(failure.at, reasonFor(cause));
  }

  failure(cause: FailureCause, scope: Scope, node: Node, span: Span, assumed: boolean): Failure {
    return {
      ...cause,
      at: this.shown(scope, span),
      node: scope.file === this.file ? node : undefined,
      reach: this.reach,
      assumed,
      afterUnreadCode: this.hasUnreadCode,
    };
  }
}

export function reasonFor(cause: FailureCause): string {
  switch (cause.kind) {
    case "undefined-method":
    case "undefined-constant":
    case "removed-method":
      return `${cause.name} is not defined in any code that podls has read`;
    case "wrong-arguments":
      return `${cause.name} is given the wrong arguments`;
    case "missing-file":
      return `${cause.path} does not exist`;
    case "malformed-file":
      return `${cause.path} is not valid ${cause.format}`;
    case "missing-key":
      return `${cause.key} is not set`;
    case "over-budget":
      return cause.reason;
    case "raise":
      return "the file raises an error";
  }
}
