import { Backstop } from "../../base/query/backstop.js";
import type { Machine } from "../../base/query/project.js";
import { TooComplex } from "./cst.js";

/** Each repair reads the text again. This is enough for the largest valid file, or forty rounds on 30 KB. */
const MAX_CHARACTERS = 2_500_000;

/** Keeps a parse finite. It counts the characters read, so a text gives the same result on any machine. */
export class ParseBudget {
  private characters = 0;
  private readonly backstop?: Backstop;

  constructor(machine?: Machine) {
    this.backstop = machine && new Backstop(machine);
  }

  /** Call before doing the work. */
  spend(characters: number): void {
    this.characters += characters;
    if (this.characters > MAX_CHARACTERS) throw new TooComplex("work", 0);
    this.backstop?.check();
  }
}
