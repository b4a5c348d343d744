// What the programs that scripts start would do on an ordinary Mac that is online. None is ever run.

import { basename } from "pathe";
import { resolve } from "../../base/paths.js";
import { isFile } from "../../base/query/project.js";
import type { CommandResult } from "../../ruby/library/commands.js";
import { copy, makeDirectory, makeLink, remove, touch, writeContents } from "../../ruby/library/writes.js";
import { string, unknown } from "../../ruby/values/value.js";
import { NODE_BINARY } from "./node-globals.js";
import { runNode } from "./node.js";
import { isPublished } from "./prebuilt.js";
import { optionValue, printed, type Program } from "./program.js";

/** What they print depends on the machine, but they change no file. */
const ONLY_READS =
  /^(arch|cut|date|find|grep|head|hostname|ls|shasum|sort|sw_vers|sysctl|tail|uname|wc|whoami|xcode-select|xcodebuild -version|xcrun|git (branch|config|describe|log|ls-remote|rev-parse))( |$)/;

const CHANGES = { mkdir: makeDirectory, touch, rm: remove };

const SLICES_FOR_IOS = `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0"><dict><key>AvailableLibraries</key><array>
<dict><key>SupportedPlatform</key><string>ios</string></dict>
</array></dict></plist>`;

/** Undefined for a program that may do anything. */
export function runProgram(program: Program): CommandResult | undefined {
  const { name, args, call, workingDirectory } = program;
  const paths = args.filter((arg) => !arg.startsWith("-")).map((arg) => resolve(workingDirectory, arg));
  const [from, to] = paths.length === 2 ? paths : [];
  // Only a program that changes nothing can do without the shell's expansion of a pattern.
  if (/^(echo|mkdir|rm|touch|cp|mv|ln)$/.test(name) && args.some((arg) => /[*?]/.test(arg))) return undefined;
  switch (name) {
    case "node":
    case "npx":
    case "yarn":
    case "pnpm":
    case "bunx":
      return runNode(program);
    case "pwd":
      return printed(`${workingDirectory}\n`);
    case "echo":
      return printed(`${args.join(" ")}\n`);
    case "which":
    case "command":
      return args.at(-1) === "node" ? printed(`${NODE_BINARY}\n`) : {};
    case "mkdir":
    case "touch":
    case "rm":
      for (const path of paths) CHANGES[name](call, path);
      return printed("");
    case "cp":
    case "mv":
    case "ln":
      if (!from || !to) return undefined;
      (name === "ln" ? makeLink : copy)(call, from, to);
      if (name === "mv") remove(call, from);
      return printed("");
    case "curl":
      return download(program);
    case "tar":
      return inspectArchive(program);
    default:
      return ONLY_READS.test([name, ...args].join(" ")) ? {} : undefined;
  }
}

/** React Native asks whether there are prebuilt binaries for its version, and then fetches them. */
function download({ args, call, workingDirectory }: Program): CommandResult {
  const file = args[args.findIndex((arg) => /^(-[A-Za-z]*o|--output)$/.test(arg)) + 1 || args.length];
  if (file && file !== "/dev/null")
    writeContents(call, resolve(workingDirectory, file), unknown("it is downloaded"));
  const format = optionValue(args, "-w", "-Iw", "--write-out");
  const url = args.find((arg) => /^https?:/.test(arg));
  if (format === "%{http_code}") return printed(isPublished(url ?? "", call.run) ? "200" : "404");
  return format === "%{url_effective}" && url ? printed(url) : { succeeded: true };
}

/** Expo looks into the archive of a precompiled module for its platforms. They are all built for iOS. */
function inspectArchive({ args, call, workingDirectory }: Program): CommandResult | undefined {
  const [flags = "", archive = ""] = args;
  const isFramework =
    /\/xcframeworks\//.test(archive) && isFile(call.run.project, resolve(workingDirectory, archive));
  if (!isFramework) return undefined;
  const plist = `${basename(archive, ".tar.gz")}.xcframework/Info.plist`;
  if (flags.includes("t")) return printed(`${plist}\n`);
  if (!flags.includes("x") || !args.at(-1)?.endsWith("/Info.plist")) return undefined;
  if (flags.includes("O")) return printed(SLICES_FOR_IOS);
  const folder = resolve(workingDirectory, optionValue(args, "-C") ?? ".");
  writeContents(call, resolve(folder, plist), string(SLICES_FOR_IOS));
  return printed("");
}
