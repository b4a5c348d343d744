// Drives tree-sitter: loading, limits and incremental parsing.

import { Edit, Language, Parser, type Point, type Tree } from "web-tree-sitter";
import type { BoundedCache } from "../../base/bounded-cache.js";
import type { ParseBudget } from "./budget.js";
import { changeBetween } from "./change.js";
import { type CstNode, copyTree, type Earlier } from "./cst.js";

export interface ParserWasm {
  readonly runtime: Uint8Array;
  readonly grammar: Uint8Array;
}

/** This is the last text of a file that was parsed whole and without error. */
export interface EarlierTree {
  readonly text: string;
  readonly root: CstNode;
  readonly tree: Tree;
}

/** Where a file's last tree is kept. */
interface TreeSlot {
  readonly trees: BoundedCache<EarlierTree>;
  readonly path: string;
}

/** Each read is copied into WebAssembly, and an incremental parse reads little at many places. */
const CHUNK = 256;
/** Callers pay for one pass over the text, in which the lexer may step back. Only more than this is charged. */
const READS_PER_CHUNK = 8;

let loading: Promise<void> | undefined;
let parser: Parser | undefined;
/** These are kept from the garbage collector, whose attempt to free one would crash. */
const crashedParsers: Parser[] = [];

export function loadParser(wasm: ParserWasm): Promise<void> {
  return (loading ??= load(wasm));
}

/**
 * Undefined if the text has an error. Tree-sitter's recovery is slow and depends on earlier edits, so it
 * is never used. With a `slot`, the parse starts from that file's last tree.
 */
export function parseCst(text: string, budget: ParseBudget, slot?: TreeSlot): CstNode | undefined {
  const last = slot?.trees.get(slot.path);
  const edit = last && editBetween(last.text, text);
  const edited = last?.tree.copy();
  let tree: Tree | undefined;
  try {
    if (edit) edited?.edit(edit);
    tree = run(text, edited, budget);
    if (!tree || tree.rootNode.hasError) return undefined;
    const root = copy(tree, text, last && edit && edited && earlier(last.root, edit, edited, tree));
    if (slot) {
      slot.trees.set(slot.path, { text, tree, root });
      tree = undefined;
    }
    return root;
  } finally {
    edited?.delete();
    tree?.delete();
  }
}

async function load({ runtime, grammar }: ParserWasm): Promise<void> {
  await Parser.init({
    wasmBinary: runtime as unknown as ArrayBuffer,
    // Without it the runtime asks for `import.meta.url`, which a CommonJS bundle lacks.
    locateFile: (name: string) => name,
    printErr: () => undefined,
  });
  parser = new Parser().setLanguage(await Language.load(grammar));
}

function run(text: string, edited: Tree | undefined, budget: ParseBudget): Tree | undefined {
  if (!parser) throw new Error("loadParser must finish before the first parse.");
  let freeReads = READS_PER_CHUNK * (1 + text.length / CHUNK);
  let stop: { cause: unknown } | undefined;
  let tree: Tree | null = null;
  const read = (index: number): string => {
    try {
      if (--freeReads < 0) budget.spend(CHUNK / READS_PER_CHUNK);
    } catch (cause) {
      // An exception must not pass through WebAssembly.
      stop = { cause };
    }
    // Ending the input also stops the grammar's own scanner, which reports no progress.
    return stop ? "" : text.slice(index, index + CHUNK);
  };
  try {
    tree = parser.parse(read, edited, { progressCallback: ({ hasError }) => hasError || stop !== undefined });
  } catch {
    // The scanner's state has overflowed into the parser's own memory.
    crashedParsers.push(parser);
    parser = new Parser().setLanguage(parser.language);
  }
  if (!tree) parser.reset();
  if (!stop) return tree ?? undefined;
  tree?.delete();
  throw stop.cause;
}

function copy(tree: Tree, text: string, from: Earlier | undefined): CstNode {
  const cursor = tree.walk();
  try {
    return copyTree(cursor, text, from);
  } finally {
    cursor.delete();
  }
}

function earlier(root: CstNode, edit: Edit, edited: Tree, tree: Tree): Earlier {
  const ranges = edited.getChangedRanges(tree);
  const start = Math.min(edit.startIndex, ranges[0]?.startIndex ?? Infinity);
  const end = Math.max(edit.newEndIndex, ranges.at(-1)?.endIndex ?? 0);
  return { root, changed: { start, end }, shift: edit.newEndIndex - edit.oldEndIndex };
}

function editBetween(before: string, after: string): Edit {
  const change = changeBetween(before, after);
  return new Edit({
    ...change,
    startPosition: pointAt(before, change.startIndex),
    oldEndPosition: pointAt(before, change.oldEndIndex),
    newEndPosition: pointAt(after, change.newEndIndex),
  });
}

function pointAt(text: string, offset: number): Point {
  let [row, lineStart] = [0, 0];
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    row++;
    lineStart = at + 1;
  }
  return { row, column: offset - lineStart };
}
