/** Keeps the few values that were set last. */
export class BoundedCache<T> {
  private readonly values = new Map<string, T>();

  constructor(
    private readonly most: number,
    private readonly release?: (value: T) => void,
  ) {}

  get(key: string): T | undefined {
    return this.values.get(key);
  }

  set(key: string, value: T): void {
    this.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.most) this.delete(this.values.keys().next().value ?? key);
  }

  private delete(key: string): void {
    const value = this.values.get(key);
    if (value !== undefined) this.release?.(value);
    this.values.delete(key);
  }
}
