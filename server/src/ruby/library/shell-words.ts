import { string } from "../values/value.js";
import { functions } from "./methods.js";

export const SHELLWORDS = functions({ "escape shellescape": (call) => string(escapeForShell(call.text(0))) });

export function escapeForShell(text: string): string {
  return text === "" ? "''" : text.replace(/[^\w\-.,:+/@\n]/g, "\\$&").replaceAll("\n", "'\n'");
}
