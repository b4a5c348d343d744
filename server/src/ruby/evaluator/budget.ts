import { Backstop } from "../../base/query/backstop.js";
import { Interrupted } from "../../base/query/project.js";
import type { RubyProcess } from "./process.js";

/** The largest real manifests take about a hundredth of this. */
const MAX_STEPS = 1_000_000;
const STEPS_BETWEEN_CLOCK_READINGS = 2000;
/** Counts nested expressions across calls, and leaves room on JavaScript's stack. */
const MAX_DEPTH = 400;
/** A recursion that branches hits the limit again and again, and should end soon. */
const STEPS_PER_OVERFLOW = 200;

export const MAX_LOOP_ROUNDS = 10_000;
const CHARACTERS_PER_STEP = 32;
const SINGLE_CHARACTERS_PER_STEP = 2;

/** It is thrown to end evaluation. */
export class BudgetSpent {
  readonly reason = "evaluating the file takes too much time or memory";
}

/** Keeps an evaluation finite. It counts work, so a file gives the same result on any machine. */
export class Budget {
  private depth = 0;
  private steps = 0;
  private nextReading = STEPS_BETWEEN_CLOCK_READINGS;
  private readonly backstop: Backstop;

  constructor(
    private readonly process: RubyProcess,
    private readonly limit = MAX_STEPS,
  ) {
    this.backstop = new Backstop(process.files.project.machine);
  }

  /** Enters a nested expression. Returns false if that would be too deep. */
  descend(): boolean {
    const hasRoom = this.depth <= MAX_DEPTH;
    if (hasRoom) this.depth++;
    else this.spend(STEPS_PER_OVERFLOW);
    return hasRoom;
  }

  ascend(): void {
    this.depth--;
  }

  /** Call this before doing the work, so that too much is never begun. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps >= this.limit) throw new BudgetSpent();
    if (this.steps < this.nextReading) return;
    this.backstop.check();
    const { isWhole, files } = this.process;
    // Only a whole process is sure to be background work.
    if (isWhole && files.project.machine.isWaitedFor()) throw new Interrupted();
    this.nextReading = this.steps + STEPS_BETWEEN_CLOCK_READINGS;
  }

  spendOnText(length: number): void {
    if (length >= CHARACTERS_PER_STEP) this.spend(Math.floor(length / CHARACTERS_PER_STEP));
  }

  /** Spends steps for text that is taken apart, rather than copied or searched. */
  spendOnCharacters(count: number): void {
    this.spend(Math.floor(count / SINGLE_CHARACTERS_PER_STEP));
  }
}
