import { parseArgs } from "node:util";
import type { Settings } from "../base/settings/settings.js";
import { closestWord, listOf } from "../base/text/words.js";

export interface Command {
  /** These are the command's own flags, besides the shared ones. */
  readonly flags: Flags;
  run(given: Arguments): Promise<ExitStatus>;
}

/** Flags are keyed by name, without the dashes. */
export type Flags = Readonly<Record<string, Flag>>;

export interface Flag {
  readonly help: string;
  /** This is what the flag takes: a name for the help to show, or the only choices. */
  readonly value?: string | readonly string[];
}

export interface Arguments {
  readonly operands: readonly string[];
  has(flag: string): boolean;
  /** Returns the last value given for a flag. */
  value(flag: string): string | undefined;
  values(flag: string): readonly string[];
}

export const ExitStatus = { fine: 0, foundErrors: 1, couldNotRun: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** Ends the run with its message as the only line, and status 2. */
export class UsageError extends Error {}

export const SHARED_FLAGS: Flags = {
  offline: { help: "Make no network request" },
  env: { value: "NAME=VALUE", help: "Put a variable into the manifests' ENV; may be repeated" },
  help: { help: "Show this help" },
};

export const SERVER_FLAGS: Flags = {
  stdio: { help: "Serve LSP on standard input and output" },
  "node-ipc": { help: "Serve LSP to the Node process that started podls" },
  clientProcessId: { value: "PID", help: "Exit when this process does" },
};

export const NO_COMMAND = "name a command first, as in podls check, or use --stdio. See podls --help.";

export function parseArguments(words: readonly string[], ownFlags: Flags, usage: string): Arguments {
  const flags = new Map(Object.entries({ ...ownFlags, ...SHARED_FLAGS }));
  const options = Object.fromEntries(
    [...flags].map(([name, { value }]) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  const { tokens, positionals } = parseArgs({
    args: [...words],
    options: { ...options, help: { type: "boolean", short: "h" } },
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value } of given) {
    const flag = flags.get(name);
    if (!flag) {
      const meant = closestWord(name, flags.keys());
      throw new UsageError(
        `unknown flag ${rawName}. ${meant ? `Did you mean --${meant}?` : `See ${usage} --help.`}`,
      );
    }
    checkValue(rawName, flag, value);
  }
  const values = (flag: string) => given.filter(({ name }) => name === flag).map(({ value }) => value ?? "");
  return {
    operands: positionals,
    values,
    has: (flag) => values(flag).length > 0,
    value: (flag) => values(flag).at(-1),
  };
}

export function flagSettings(given: Arguments): Partial<Settings> {
  const variables = given.values("env").map((assignment) => {
    const equals = assignment.indexOf("=");
    if (equals < 1) throw new UsageError(`--env takes NAME=VALUE, not ${assignment}.`);
    return [assignment.slice(0, equals), assignment.slice(equals + 1)] as const;
  });
  return {
    env: Object.fromEntries(variables),
    offline: given.has("offline") || undefined,
    deployment: given.has("deployment") || undefined,
  };
}

function checkValue(name: string, { value: wanted }: Flag, value: string | undefined): void {
  if (wanted === undefined) {
    if (value !== undefined) throw new UsageError(`${name} takes no value.`);
  } else if (value === undefined || (typeof wanted !== "string" && !wanted.includes(value))) {
    const choices = typeof wanted === "string" ? wanted : listOf(wanted, "or");
    throw new UsageError(`${name} takes ${choices}${value ? `, not ${value}` : ""}.`);
  }
}
