import { keyOf } from "../values/hash.js";
import type { Table } from "../values/object.js";
import {
  type ArrayValue,
  asAssumed,
  type Entry,
  type HashValue,
  type Mutable,
  nextGeneration,
  type StringValue,
  type Unknown,
  type Value,
} from "../values/value.js";
import { isSurer, type Reach } from "./evaluation.js";

/** A change is a write made by code that may not run. */
export interface Change {
  undo(): void;
  /** Makes what was written to unknown. */
  markUnknown(cause: Unknown): void;
  /** Marks what was written to as assumed. */
  assume?(): void;
}

export interface Frame {
  readonly reach: Reach;
  /** For the code after `return if unknown`, this is what that jump would have left. The frame lasts as long. */
  readonly doubt?: Doubt;
  readonly generation: number;
  readonly changes: Change[];
  readonly saved: Set<Mutable>;
}

export interface Doubt {
  readonly exit: object;
  readonly cause: Unknown;
}

/** Every write goes through here, so that code which may not run can be visited and then undone. */
export class Journal {
  readonly frames: Frame[] = [];

  /** This is the reach of the innermost frame. */
  reach: Reach = "taken";

  open(reach: Reach, doubt?: Doubt): void {
    if (isSurer(this.reach, reach)) this.reach = reach;
    this.frames.push({
      reach: this.reach,
      doubt,
      generation: nextGeneration(),
      changes: [],
      saved: new Set(),
    });
  }

  /** Undoes the frames from `depth` up, and returns them. */
  close(depth: number): Frame[] {
    const closed = this.frames.splice(depth);
    this.reach = this.frames.at(-1)?.reach ?? "taken";
    for (const frame of closed.toReversed()) for (const change of frame.changes.toReversed()) change.undo();
    return closed;
  }

  assign(table: Table, name: string, value: Value): void {
    const before = table.get(name);
    this.frameOver(table)?.changes.push({
      undo: () => (before ? table.set(name, before) : table.delete(name)),
      markUnknown: (cause) => this.assign(table, name, cause),
      assume: () => this.assign(table, name, asAssumed(table.get(name) ?? { kind: "nil" })),
    });
    table.set(name, value);
  }

  /** Hides a variable from a branch without that counting as a write. */
  shadow(table: Table, name: string, value: Value): void {
    const before = table.get(name);
    if (!before) return;
    this.frames.at(-1)?.changes.push({ undo: () => table.set(name, before), markUnknown: () => undefined });
    table.set(name, value);
  }

  store(hash: HashValue, entry: Entry): void {
    const key = keyOf(entry.key);
    const before = hash.entries.get(key);
    this.frameOver(hash)?.changes.push({
      undo: () => (before ? hash.entries.set(key, before) : hash.entries.delete(key)),
      markUnknown: (cause) =>
        this.store(hash, { key: entry.key, value: cause, maybe: !before || before.maybe }),
    });
    hash.entries.set(key, entry);
  }

  /** Call this before changing a value in place. */
  willChange(value: StringValue | ArrayValue | HashValue): void {
    const frame = this.frameOver(value);
    if (frame && !frame.saved.has(value)) {
      frame.saved.add(value);
      const before = { literal: undefined, contentsOf: undefined, ...value };
      // The copy takes the changes, so that the original's parts stay as earlier changes expect them.
      if (value.kind === "array") value.items = [...value.items];
      if (value.kind === "hash") value.entries = new Map(value.entries);
      frame.changes.push({
        undo: () => Object.assign(value, before),
        markUnknown: (cause) => this.forget(value, cause),
      });
    }
    value.literal = undefined;
    if (value.kind === "string") value.contentsOf = undefined;
  }

  /** Turns a value unknown in place, for everything that refers to it. */
  forget(value: Value, cause: Unknown): void {
    if (value.kind !== "string" && value.kind !== "array" && value.kind !== "hash") return;
    this.willChange(value);
    Object.assign(value, { kind: "unknown", reason: cause.reason });
  }

  /** What a frame creates dies with it, and need not be undone. */
  private frameOver(target: Mutable): Frame | undefined {
    const frame = this.frames.at(-1);
    return frame && target.generation < frame.generation ? frame : undefined;
  }
}
