import type { Command } from "../command.js";

export interface CommandEntry {
  readonly operands: string;
  readonly summary: string;
  load(): Promise<Command>;
}

/** The commands stand in the order in which the help lists them. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  Object.entries<CommandEntry>({
    check: {
      operands: "[PATH…]",
      summary: "Report findings in files and folders; by default, the current folder",
      load: async () => (await import("./check.js")).check,
    },
    explain: {
      operands: "[CODE|TEXT|FILE]",
      summary:
        "Explain a finding's code, or the output of a failed install or build; by default, standard input",
      load: async () => (await import("./explain.js")).explain,
    },
    model: {
      operands: "FILE…",
      summary: "Print what each Podfile or podspec evaluates to, as pod ipc would",
      load: async () => (await import("./model.js")).model,
    },
    resolve: {
      operands: "[PATH…]",
      summary: "Print the versions that pod install would choose, and what would change",
      load: async () => (await import("./resolve.js")).resolve,
    },
    outdated: {
      operands: "[PATH]",
      summary: "List the locked pods that have newer versions",
      load: async () => (await import("./outdated.js")).outdated,
    },
    add: {
      operands: "POD [REQUIREMENT] [PATH]",
      summary: "Add a pod to the Podfile, at the newest version that resolves",
      load: async () => (await import("./add.js")).add,
    },
    upgrade: {
      operands: "[POD…] [PATH]",
      summary: "Raise the Podfile's requirements as far as they resolve",
      load: async () => (await import("./upgrade.js")).upgrade,
    },
    format: {
      operands: "[PATH…]",
      summary: "Fix the indentation and trailing spaces of Podfiles and podspecs",
      load: async () => (await import("./format.js")).format,
    },
    why: {
      operands: "POD [PATH]",
      summary: "Show why a pod is in Podfile.lock",
      load: async () => (await import("./why.js")).why,
    },
    graph: {
      operands: "[PATH]",
      summary: "Print the pods of Podfile.lock and what each needs",
      load: async () => (await import("./graph.js")).graph,
    },
    migrate: {
      operands: "[PATH]",
      summary: "Plan an app's move to Swift Package Manager",
      load: async () => (await import("./migrate.js")).migrate,
    },
    convert: {
      operands: "PODSPEC",
      summary: "Print a Package.swift for a library, and what cannot be carried over",
      load: async () => (await import("./convert.js")).convert,
    },
  }),
);
