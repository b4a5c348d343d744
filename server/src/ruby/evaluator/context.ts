import { locate, type Location, type Span } from "../../base/text/span.js";
import type { ConfinedProject } from "../../base/trust/confined.js";
import type { Block, Def, Node, RubyFile } from "../syntax/tree.js";
import type { Instance, RubyModule, Table } from "../values/object.js";
import { asAssumed, NIL, type Proc, type Unknown, unknown, type Value } from "../values/value.js";
import { Budget } from "./budget.js";
import type { Dialect, HookHost } from "./dialect.js";
import { type Failure, type FailureCause, type Gap, isAboutName, type Reach } from "./evaluation.js";
import type { Environment } from "../library/env.js";
import type { Journal } from "./journal.js";
import type { RubyProcess } from "./process.js";
import type { Scope } from "./scope.js";
import { Raised } from "./signals.js";
import { Trace } from "./trace.js";

/** The state of one evaluation. What it shares with others in its process is repeated here, for short. */
export class EvalContext {
  readonly budget: Budget;
  readonly trace = new Trace();
  readonly failures: Failure[] = [];
  readonly gaps: Gap[] = [];

  readonly project: ConfinedProject;
  readonly journal: Journal;
  readonly root: RubyModule;
  readonly main: Instance;
  readonly globals: Table;
  readonly environment: Environment;

  /** This is the match behind `$1` and `$~`. */
  lastMatch: Value = NIL;
  workingDirectory: string;

  hasUnreadCode = false;
  hasGivenUp = false;
  changesFiles = false;
  /** Some branch was chosen because a variable is unset or a file is absent. */
  hasAssumed = false;
  /** The running code is in a branch that was chosen that way. */
  isAssuming = false;
  /** Counts such choices, and the assumed results of calls and blocks. */
  assumptions = 0;
  readonly probedFiles = new Set<string>();
  /** This is how many `begin … rescue` blocks are around the running code. */
  rescuers = 0;
  /** Counts calls that podls could not follow: any of them may have raised. */
  unknownCalls = 0;
  isInHook = false;
  /** Set while hooks run against a model of the install, and not just for the types in them. */
  hookHost?: HookHost;
  /** This is the innermost call in the evaluated file that is running. */
  site: Location;

  /** These are methods and blocks of the evaluated file that have not run yet. */
  readonly unvisited = new Map<Block | Def, Proc>();
  /** These are methods, blocks and the first statements of branches. */
  readonly visited = new Set<Node>();
  /** This is the work for after the file has run: the bodies of hooks. */
  readonly postponed: (() => void)[] = [];

  constructor(
    readonly process: RubyProcess,
    readonly file: RubyFile,
    readonly dialect: Dialect,
  ) {
    this.project = process.files.project;
    this.journal = process.journal;
    this.root = process.root;
    this.main = process.main;
    this.globals = process.globals;
    this.environment = process.environment;
    this.budget = dialect.budget ?? new Budget(process);
    this.workingDirectory = dialect.workingDirectory ?? process.directory;
    this.hasUnreadCode = dialect.followsUnreadCode === true;
    this.site = { path: file.path, start: 0, end: 0 };
  }

  get reach(): Reach {
    return this.journal.reach;
  }

  /** Tells whether the running code has, or may have, a part in the model. */
  get shapesModel(): boolean {
    return !this.isInHook && this.reach !== "skipped";
  }

  /** Whether code that podls has not read may have defined a name. */
  get mayHaveOtherNames(): boolean {
    return this.hasUnreadCode || (this.dialect.runsInsidePodfile && !this.process.isWhole);
  }

  /** What stands for a file or variable that is not there: a fact in a whole process, and else an assumption. */
  absent(value: Value): Value {
    return this.process.isWhole ? value : asAssumed(value);
  }

  /** Whether an editor may ask about the values of this code. */
  isTraced(scope: Scope): boolean {
    return scope.file === this.file && !this.process.isWhole;
  }

  noteAssumedChoice(): void {
    this.hasAssumed = true;
    this.assumptions++;
  }

  /** Returns where to show something: at `span` if that is in the evaluated file, else at the call that led there. */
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
    return this.raise(this.failure(cause, scope, node, span, assumed));
  }

  /** As `fail`, also for a failure of another evaluation that this one started. */
  raise(failure: Failure): Unknown {
    if (this.rescuers === 0) this.failures.push(failure);
    else if (!(isAboutName(failure) && this.mayHaveOtherNames)) throw new Raised(failure);
    return this.gap(failure.at, reasonFor(failure));
  }

  failure(cause: FailureCause, scope: Scope, node: Node, span: Span, assumed: boolean): Failure {
    return {
      ...cause,
      at: this.shown(scope, span),
      node: scope.file === this.file ? node : undefined,
      inside: scope.file === this.file ? undefined : locate(scope.file.path, span),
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
    case "unknown-keyword":
    case "wrong-type":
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
