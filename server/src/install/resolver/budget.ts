import type { ResolveOptions } from "./request.js";

/** This is a few seconds' work. The hardest real Podfiles take a small fraction of it. */
const DEFAULT_STEPS = 1_000_000;
const MILLISECONDS_BETWEEN_PAUSES = 2;

/** Ends a resolution with the answer "unknown". */
export class GaveUp extends Error {}

/** Keeps a resolution finite, cancellable, and out of the way of other work. */
export class Budget {
  private left: number;
  private resumedAt = performance.now();

  constructor(private readonly options: ResolveOptions) {
    this.left = options.steps ?? DEFAULT_STEPS;
  }

  async spend(steps = 1): Promise<void> {
    this.left -= steps;
    if (this.left < 0) throw new GaveUp("There are too many combinations of versions to try.");

    if (performance.now() - this.resumedAt >= MILLISECONDS_BETWEEN_PAUSES) {
      await this.options.pause?.();
      this.resumedAt = performance.now();
    }
    this.options.signal?.throwIfAborted();
  }
}
