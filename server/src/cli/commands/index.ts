import type { Command } from "../command.js";

export interface CommandEntry {
  readonly operands: string;
  readonly summary: string;
  load(): Promise<Command>;
}

/** In the order in which the help lists them. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  Object.entries<CommandEntry>({
    check: {
      operands: "[PATH…]",
      summary: "Report findings in files and folders; by default, the current folder",
      load: async () => (await import("./check.js")).check,
    },
    model: {
      operands: "FILE…",
      summary: "Print what each Podfile or podspec comes to, as pod ipc would",
      load: async () => (await import("./model.js")).model,
    },
  }),
);
