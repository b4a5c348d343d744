import { dirname } from "pathe";
import { OutOfTime } from "./backstop.js";
import { type Entry, isWanted, link, newEntry, withInputs, type Work } from "./entry.js";
import { keyOf } from "./key.js";
import type { Network } from "./network.js";
import {
  type DirectoryEntry,
  type FileStatus,
  Interrupted,
  type Machine,
  type Project,
  type Query,
  type SlowQuery,
  type TextFile,
  type Unreadable,
} from "./project.js";
import type { Settings } from "../settings/settings.js";
import { sizeLimitOf } from "../size-limit.js";

/** The host gives the store its files: the disk in the product, and a map in tests. */
export interface StoreHost {
  readonly machine: Machine;
  readonly network: Network;
  status(path: string): FileStatus | undefined;
  /** It is called only for regular files within their size limit. */
  read(path: string, status: FileStatus): TextFile | Unreadable;
  /** Called only for regular files. */
  bytes(path: string, offset: number, length: number): Uint8Array | undefined;
  list(path: string): readonly DirectoryEntry[];
  realPath(path: string): string;
  readonly settings: Query<Settings>;
}

/** A delay puts slow work off. Once nobody wants that work, the delay should end, so that the store can let go of it. */
export type Delay = (query: unknown, isWanted: () => boolean) => Promise<void>;

interface ByteRange {
  readonly path: string;
  readonly offset: number;
  readonly length: number;
}

/** Remembers the answers of queries, and forgets each one when something that it read changes. */
export class Store {
  readonly project: Project;
  /** It is called when a slow answer has arrived, so that what is shown can be refreshed. */
  onAnswer: () => void = () => undefined;
  /** It is awaited before work that was only peeked at, so that an editor does not start that work for every key. */
  beforeBackgroundWork?: Delay;
  /** It is called when a slow query that nobody waits for throws. */
  onFailure: (error: unknown) => void = () => undefined;

  private readonly tables = new Map<unknown, Map<string, Entry>>();
  private readonly running = new Set<Entry>();
  /** The answers that the backstop cut short. Each lasts only while the work that met it goes on. */
  private readonly timedOut = new Set<Entry>();
  private readonly unsaved = new Map<string, string>();

  constructor(private readonly host: StoreHost) {
    this.project = this.projectFor(undefined);
  }

  /** Sets an open document's text, or with undefined goes back to the disk. */
  setUnsaved(path: string, text: string | undefined): void {
    if (text === this.unsaved.get(path)) return;
    const wasOpen = this.unsaved.has(path);
    if (text === undefined) this.unsaved.delete(path);
    else this.unsaved.set(path, text);
    if (wasOpen === this.unsaved.has(path)) return this.forget(this.textQuery, path);
    // An editor opens a podspec just to preview it, which must not start the resolution again.
    if (!this.staysAsSaved(path)) this.forget(this.textQuery, path);
    if (!this.host.status(path)) this.forget(this.statusQuery, path);
    for (const known of this.tableOf(this.textQuery).keys())
      if (known !== path && this.isSameFile(known, path)) this.forget(this.textQuery, known);
  }

  /** Returns what `compute` would give if the file had this text. */
  withOverlay<T>(path: string, text: string, compute: (project: Project) => T): T {
    const real = this.unsaved.get(path);
    this.setUnsaved(path, text);
    try {
      return compute(this.project);
    } finally {
      this.setUnsaved(path, real);
    }
  }

  /** Notes that a file was written, created or deleted. */
  fileChanged(path: string): void {
    this.forget(this.statusQuery, path);
    this.forget(this.listQuery, dirname(path));
  }

  /**
   * Looks again at every path that an answer rests on, or only at those that `compute` reads.
   * Returns whether any has changed.
   */
  rescan(compute?: (project: Project) => void): boolean {
    const statuses = this.tableOf(this.statusQuery);
    const entries = compute ? this.inputsOf(compute) : statuses.values();
    const known = [...entries].filter(({ table }) => table === statuses);
    return known.filter((entry) => this.dropIfChanged(entry)).length > 0;
  }

  /** Rescans one path with each step, and yields whether it has changed. */
  *rescanInSteps(): Generator<boolean> {
    for (const entry of [...this.tableOf(this.statusQuery).values()]) yield this.dropIfChanged(entry);
  }

  /** Drops one answer of a query, or all of them, with everything computed from them. */
  forget(query: Query<unknown> | SlowQuery<unknown>, key?: string): void {
    for (const entry of this.timedOut) this.drop(entry);
    const table = this.tableOf(query);
    for (const entry of key === undefined ? [...table.values()] : [table.get(key)]) {
      if (entry) this.drop(entry);
    }
  }

  /** Frees the answers that nothing has asked for since the last sweep. */
  sweep(): void {
    const entries = [...this.tables.values()].flatMap((table) => [...table.values()]);
    const kept = withInputs(entries.filter((entry) => entry.wanted));
    for (const entry of kept) entry.wanted = false;
    for (const entry of entries) if (!kept.has(entry)) this.drop(entry);
  }

  /** Cancels slow work whose callers have all been dropped and have not asked again. */
  cancelAbandoned(): void {
    for (const entry of this.running) if (!isWanted(entry)) this.drop(entry);
  }

  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Computes again and again until no slow answer is outstanding. */
  async settle<T>(compute: (project: Project) => T): Promise<T> {
    for (;;) {
      const result = compute(this.project);
      if (!this.isBusy) return result;
      await Promise.allSettled([...this.running].map((entry) => entry.work?.promise));
    }
  }

  private readonly statusQuery: Query<FileStatus | undefined> = (_, path) =>
    this.host.status(path) ?? (this.unsaved.has(path) ? { kind: "file", size: 0, modified: 0 } : undefined);

  private readonly textQuery: Query<TextFile | Unreadable> = (project, path) => {
    const text = this.unsaved.get(path);
    const saved = project.query(this.savedQuery, path);
    if (text === undefined) {
      const open = [...this.unsaved.keys()].find((other) => this.isSameFile(other, path));
      return open === undefined ? saved : project.read(open);
    }
    if (text.length > sizeLimitOf(path)) return { problem: "too-large" };
    // Editors save a file in the encoding that it had.
    return { text, encoding: saved.text === undefined ? "utf-8" : saved.encoding };
  };

  private readonly savedQuery: Query<TextFile | Unreadable> = (project, path) => {
    const status = project.status(path);
    if (!status) return { problem: "missing" };
    if (status.kind !== "file") return { problem: "not-a-file" };
    return status.size > sizeLimitOf(path) ? { problem: "too-large" } : this.host.read(path, status);
  };

  private readonly bytesQuery: Query<Uint8Array | undefined, ByteRange> = (
    project,
    { path, offset, length },
  ) => (project.status(path)?.kind === "file" ? this.host.bytes(path, offset, length) : undefined);

  private readonly listQuery: Query<readonly DirectoryEntry[]> = (project, path) =>
    project.status(path)?.kind === "directory" ? this.host.list(path) : [];

  private readonly realPathQuery: Query<string> = (project, path) =>
    project.status(path) ? this.host.realPath(path) : path;

  private dropIfChanged(entry: Entry): boolean {
    const known = entry.value as FileStatus | undefined;
    const found = entry.dropped ? known : this.statusQuery(this.project, entry.key);
    if (sameStatus(known, found)) return false;
    const isStillFolder =
      known?.kind === "directory" && found?.kind === "directory" && known.isDenied === found.isDenied;
    const outdated = isStillFolder ? this.outdatedInFolder(entry) : entry;
    entry.value = found;
    if (outdated) this.drop(outdated);
    return outdated !== undefined;
  }

  /** A folder's time changes with each temporary file in it, as in .git, but few of its readers have listed it. */
  private outdatedInFolder(status: Entry): Entry | undefined {
    const path = status.key;
    const realPath = this.tableOf(this.realPathQuery).get(path);
    if (realPath && realPath.value !== this.host.realPath(path)) return status;
    const list = this.tableOf(this.listQuery).get(path);
    return list && JSON.stringify(list.value) !== JSON.stringify(this.host.list(path)) ? list : undefined;
  }

  /** Tells whether a file was last read as it is saved, and would still be read so. */
  private staysAsSaved(path: string): boolean {
    const cachedText = (query: Query<TextFile | Unreadable>) =>
      (this.tableOf(query).get(path)?.value as TextFile | undefined)?.text;
    const saved = cachedText(this.savedQuery);
    if (saved === undefined || saved !== cachedText(this.textQuery)) return false;
    return [...this.unsaved].every(
      ([open, text]) => !this.isSameFile(open, path) || (open === path && text === saved),
    );
  }

  private inputsOf(compute: (project: Project) => void): Set<Entry> {
    const reader = newEntry(new Map(), "");
    try {
      compute(this.projectFor(reader));
      return withInputs(reader.inputs);
    } finally {
      // The caller wants these answers as if it had asked for them itself.
      for (const input of reader.inputs) input.wanted = true;
      this.drop(reader);
    }
  }

  /**
   * Tells whether two paths name one file, through a linked folder or in other letter case where the disk ignores
   * that.
   */
  private isSameFile(a: string, b: string): boolean {
    const nameOf = (path: string) => path.slice(path.lastIndexOf("/")).toLowerCase();
    return nameOf(a) === nameOf(b) && this.host.realPath(a) === this.host.realPath(b);
  }

  private projectFor(reader: Entry | undefined): Project {
    const ask = <T, Argument>(query: Query<T, Argument>, argument: Argument): T =>
      reader ? this.answer(query, argument, reader) : this.answerCaller(query, argument);
    return {
      machine: this.host.machine,
      network: this.host.network,
      status: (path) => ask(this.statusQuery, path),
      read: (path) => ask(this.textQuery, path),
      bytes: (path, offset, length) => ask(this.bytesQuery, { path, offset, length }),
      list: (path) => ask(this.listQuery, path),
      realPath: (path) => ask(this.realPathQuery, path),
      settings: (path) => ask(this.host.settings, path),
      query: ask,
      peek: <T, Argument>(query: SlowQuery<T, Argument>, argument: Argument) => {
        const { entry, work } = this.start(query, argument, reader, this.beforeBackgroundWork);
        if (reader && !work.done) work.peekers.add(reader);
        return entry.value as T | undefined;
      },
      wait: (query, argument) => this.waitFor(query, argument, reader),
    };
  }

  private answerCaller<T, Argument>(query: Query<T, Argument>, argument: Argument): T {
    // What slow work met stays until the next change. Dropping it would restart that work without end.
    const earlier = new Set(this.timedOut);
    try {
      return this.answer(query, argument, undefined);
    } finally {
      for (const entry of this.timedOut) if (!earlier.has(entry)) this.drop(entry);
    }
  }

  private answer<T, Argument>(query: Query<T, Argument>, argument: Argument, reader: Entry | undefined): T {
    const key = keyOf(argument);
    let entry = this.tableOf(query).get(key);
    if (!entry) {
      entry = this.add(query, key);
      entry.computing = true;
      try {
        entry.value = query(this.projectFor(entry), argument);
      } catch (error) {
        entry.failure = { error };
        if (error instanceof OutOfTime) this.timedOut.add(entry);
      }
      entry.computing = false;
    }
    link(entry, reader);
    if (entry.computing) throw new Error(`A query for ${key} needs its own answer.`);
    if (entry.failure) throw entry.failure.error;
    return entry.value as T;
  }

  private async waitFor<T, Argument>(
    query: SlowQuery<T, Argument>,
    argument: Argument,
    reader: Entry | undefined,
  ): Promise<T> {
    for (;;) {
      reader?.work?.controller?.signal.throwIfAborted();
      const { entry, work } = this.start(query, argument, reader);
      try {
        const value = await work.promise;
        if (!entry.dropped) return value as T;
      } catch (error) {
        if (!entry.dropped) throw error;
      }
    }
  }

  private start<Argument>(
    query: SlowQuery<unknown, Argument>,
    argument: Argument,
    reader: Entry | undefined,
    delay?: Delay,
  ): { entry: Entry; work: Work } {
    const key = keyOf(argument);
    const entry = this.tableOf(query).get(key) ?? this.add(query, key);
    link(entry, reader);
    return { entry, work: (entry.work ??= this.run(query, argument, entry, delay)) };
  }

  private run<Argument>(
    query: SlowQuery<unknown, Argument>,
    argument: Argument,
    entry: Entry,
    delay?: Delay,
  ): Work {
    const promise = (delay?.(query, () => isWanted(entry)) ?? this.host.machine.pause()).then(async () => {
      try {
        // By now the text that asked for it may have changed.
        if (delay && !isWanted(entry)) this.drop(entry);
        if (entry.dropped) return undefined;
        work.controller = new AbortController();
        entry.value = await query(this.projectFor(entry), argument, work.controller.signal);
        return entry.value;
      } catch (error) {
        if (error instanceof OutOfTime && !entry.dropped) this.timedOut.add(entry);
        if (error instanceof Interrupted) {
          this.drop(entry);
          this.onAnswer();
        }
        throw error;
      } finally {
        work.done = true;
        this.running.delete(entry);
        if (!entry.dropped) {
          for (const peeker of work.peekers) this.drop(peeker);
          this.onAnswer();
        }
        work.peekers.clear();
      }
    });
    promise.catch((error: unknown) => entry.dropped || this.onFailure(error));
    const work: Work = { promise, peekers: new Set(), done: false };
    this.running.add(entry);
    return work;
  }

  private add(query: unknown, key: string): Entry {
    const table = this.tableOf(query);
    const entry = newEntry(table, key);
    table.set(key, entry);
    return entry;
  }

  private drop(entry: Entry): void {
    if (entry.dropped) return;
    entry.dropped = true;
    entry.table.delete(entry.key);
    this.running.delete(entry);
    this.timedOut.delete(entry);
    entry.work?.controller?.abort();
    for (const input of entry.inputs) {
      input.readers.delete(entry);
      // Or else work that is yet to start would keep every model that was typed before it.
      input.work?.peekers.delete(entry);
    }
    for (const reader of entry.readers) this.drop(reader);
  }

  private tableOf(query: unknown): Map<string, Entry> {
    let table = this.tables.get(query);
    if (!table) this.tables.set(query, (table = new Map()));
    return table;
  }
}

function sameStatus(a: FileStatus | undefined, b: FileStatus | undefined): boolean {
  return (
    a?.kind === b?.kind && a?.size === b?.size && a?.modified === b?.modified && a?.isDenied === b?.isDenied
  );
}
