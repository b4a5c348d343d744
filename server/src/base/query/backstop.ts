import type { Machine } from "./project.js";

/** Several times what any budget allows on a slow machine. */
const MAX_SECONDS = 10;

/**
 * Says that podls was too slow, which is no fact about the file. Let it pass: the `Store` keeps no
 * answer that it cut short, and the user learns that the file was not checked.
 */
export class OutOfTime extends Error {
  constructor() {
    super(`one step took more than ${MAX_SECONDS} seconds of processor time.`);
  }
}

/** Ends work that its budget has undercounted. */
export class Backstop {
  private readonly deadline: number;

  constructor(private readonly machine: Pick<Machine, "processorTime">) {
    this.deadline = machine.processorTime() + MAX_SECONDS * 1000;
  }

  check(): void {
    if (this.machine.processorTime() > this.deadline) throw new OutOfTime();
  }
}
