/** The variables of one block or function of a Node script. */
export class Variables {
  private readonly own: Map<string, unknown>;

  constructor(
    values: Record<string, unknown>,
    private readonly outer?: Variables,
    private readonly kind: "block" | "function" = "block",
  ) {
    this.own = new Map(Object.entries(values));
  }

  has(name: string): boolean {
    return this.holderOf(name).own.has(name);
  }

  get(name: string): unknown {
    return this.holderOf(name).own.get(name);
  }

  set(name: string, value: unknown): void {
    this.holderOf(name).declare(name, value);
  }

  /** As `let` and `const` do. */
  declare(name: string, value: unknown): void {
    this.own.set(name, value);
  }

  /** As `var` does, which declares for the whole function. */
  hoist(name: string, value: unknown): void {
    if (this.outer && this.kind === "block") this.outer.hoist(name, value);
    else this.declare(name, value);
  }

  private holderOf(name: string): Variables {
    return this.own.has(name) || !this.outer ? this : this.outer.holderOf(name);
  }
}
