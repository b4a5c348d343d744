// Takes the place of both bundles' entries, and passes the stand-in analysis to the real ones.

import { COMMANDS } from "../../server/src/cli/commands/index.js";
import * as commands from "../../server/src/cli/main.js";
import * as server from "../../server/src/cli/serve.js";
import { PROVIDERS, RULES } from "./stand-in-analysis.js";

export function serve() {
  server.serve({ rules: RULES, providers: async () => PROVIDERS });
}

export function main() {
  const entry = COMMANDS.get("check");
  const load = async () => {
    const check = await entry.load();
    return { ...check, run: (given) => check.run(given, RULES) };
  };
  commands.main(new Map([["check", { ...entry, load }]]));
}
