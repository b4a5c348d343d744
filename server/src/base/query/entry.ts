/** One answer in the store, linked to those that it read and those that read it. */
export interface Entry {
  readonly table: Map<string, Entry>;
  readonly key: string;
  readonly inputs: Set<Entry>;
  readonly readers: Set<Entry>;
  value?: unknown;
  /** This is what the query threw. It is cached like a result, so that each reader does not pay for it again. */
  failure?: { readonly error: unknown };
  computing?: boolean;
  work?: Work;
  dropped: boolean;
  /** It was asked for from outside since the last sweep. */
  wanted: boolean;
}

/** The computation of a slow query. */
export interface Work {
  /** It is absent until the work begins, which most work requested while typing never does. */
  controller?: AbortController;
  readonly promise: Promise<unknown>;
  /** These are the queries that peeked before the result was ready. */
  readonly peekers: Set<Entry>;
  done: boolean;
}

export function newEntry(table: Map<string, Entry>, key: string): Entry {
  return { table, key, inputs: new Set(), readers: new Set(), dropped: false, wanted: false };
}

export function isWanted({ dropped, readers, wanted }: Entry): boolean {
  return !dropped && (readers.size > 0 || wanted);
}

/** The entries and all that they were computed from. */
export function withInputs(entries: Iterable<Entry>): Set<Entry> {
  const all = new Set(entries);
  for (const entry of all) for (const input of entry.inputs) all.add(input);
  return all;
}

/** Records that `reader` read `input`, or without a reader, that a caller outside the store did. */
export function link(input: Entry, reader: Entry | undefined): void {
  if (!reader) {
    input.wanted = true;
  } else if (!reader.dropped) {
    reader.inputs.add(input);
    input.readers.add(reader);
  }
}
