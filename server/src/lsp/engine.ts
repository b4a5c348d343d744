// The launcher sets V8 up for small manifests. This keeps it suited to the work that really comes.

import { runInNewContext } from "node:vm";
import { once } from "../base/memo.js";
import type { Session } from "./session.js";

/** In milliseconds: by then the answer is on its way. */
const LULL = 10;

/** Work is heavy in a file this long, or once this many edits in a row have each cost so many milliseconds. */
const HEAVY = { characters: 200_000, edits: 5, time: 6 };

/** The launcher's `--expose-gc` reaches only contexts that are made later. */
const newerContext = once(() => runInNewContext("globalThis") as { gc?: NodeJS.GCFunction });

export function tuneEngine({ events, store }: Session): void {
  // Between two keys nobody waits, and the next answer then has room enough not to be interrupted.
  const collection = setTimeout(collectYoungGarbage, LULL).unref();
  const { machine } = store.project;
  let [slowEdits, isEditDue] = [0, false];

  events.on("edited", ({ text }) => {
    isEditDue = true;
    if (text.length > HEAVY.characters) machine.expectHeavyWork();
  });
  events.on("worked", (time) => {
    collection.refresh();
    if (isEditDue) slowEdits = time > HEAVY.time ? slowEdits + 1 : 0;
    if (slowEdits >= HEAVY.edits) machine.expectHeavyWork();
    isEditDue = false;
  });
}

/** What lives through the first collection is moved out of the way by the second. */
function collectYoungGarbage(): void {
  for (let time = 0; time < 2; time++) newerContext().gc?.({ type: "minor" });
}
