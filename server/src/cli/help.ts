import { type Command, type Flags, SHARED_FLAGS } from "./command.js";
import { type CommandEntry, COMMANDS } from "./commands/index.js";

export function generalHelp(): string {
  const commands = [...COMMANDS].map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]);
  return [
    "podls tells you what pod install and pod lib lint will say, without Ruby or Xcode.",
    "Usage: podls COMMAND [FLAG…]",
    table("Commands", [
      ...commands,
      ["--stdio", "Serve the Language Server Protocol to an editor"],
      ["--version", "Print the version"],
    ]),
    table("Flags of every command", flagRows(SHARED_FLAGS)),
    "podls COMMAND --help lists a command's own flags.",
    "Exit status: 0 fine, 1 errors found or a conflict, 2 podls could not run.",
  ].join("\n\n");
}

export function commandHelp(name: string, { operands, summary }: CommandEntry, { flags }: Command): string {
  const rows = flagRows({ ...flags, ...SHARED_FLAGS });
  return [`Usage: podls ${name} [FLAG…] ${operands}`, `${summary}.`, table("Flags", rows)].join("\n\n");
}

function flagRows(flags: Flags): string[][] {
  return Object.entries(flags).map(([name, { value = "", help }]) => [
    `--${name} ${[value].flat().join("|")}`,
    help,
  ]);
}

function table(title: string, rows: readonly (readonly string[])[]): string {
  const width = Math.max(...rows.map(([term = ""]) => term.length));
  return [`${title}:`, ...rows.map(([term = "", meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join(
    "\n",
  );
}
