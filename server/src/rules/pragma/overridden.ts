import { locate, type Span } from "../../base/text/span.js";
import { entriesOf, mergedEntries, type Script, soundPragmas } from "../../pragmas/script.js";
import type { EditFix } from "../../edits/fix.js";
import { defineRule, type Finding } from "../rule.js";
import { removeEntry, removePragma } from "./edits.js";
import { pogoScript } from "./inputs.js";

export const overridden = defineRule({
  id: "pragma/overridden",
  severity: "warning",
  summary: "A later pragma overrides this one.",
  explanation:
    "Only the last `depdir`, `ttl` and `run` count, and only the last entry for each package or setting. Two constraints for one package are not combined. Remove the earlier one.",
  example: {
    wrong: `
      #!require symfony/yaml: ^5.4
      #!require symfony/yaml: ^6.4
    `,
    right: "#!require symfony/yaml: ^5.4 || ^6.4",
  },
  on: pogoScript,

  *check(script) {
    for (const name of ["depdir", "ttl", "run"] as const) {
      const pragmas = soundPragmas(script, name);
      const last = pragmas.pop();
      if (!last) continue;
      for (const pragma of pragmas) {
        const fix = { title: "Remove this pragma", edits: [removePragma(script, pragma)] };
        yield finding(script, `#!${name}`, pragma, last, fix);
      }
    }

    for (const name of ["require", "ini"] as const) {
      const merged = mergedEntries(script, name);
      for (const entry of soundPragmas(script, name).flatMap(entriesOf)) {
        const last = merged.get(entry.key.text);
        if (!last || last.start === entry.start) continue;
        const fix = { title: "Remove this entry", edits: [removeEntry(script, entry)] };
        yield finding(script, `entry for ${entry.key.text}`, entry, last, fix);
      }
    }
  },
});

function finding({ path, text }: Script, what: string, earlier: Span, later: Span, fix: EditFix): Finding {
  const winner = text.slice(later.start, later.end).trimEnd();
  const isRepeated = text.slice(earlier.start, earlier.end) === winner;
  return {
    at: locate(path, earlier),
    message: `This ${what} has no effect: the later ${winner} overrides it.`,
    related: [{ at: locate(path, later), message: "This one counts." }],
    fixes: [{ ...fix, safe: isRepeated, breaksNothing: true }],
  };
}
