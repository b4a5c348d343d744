import { locate, replace } from "../../base/text/span.js";
import { packageNameFault } from "../../pragmas/composer-name.js";
import { isSound } from "../../pragmas/script.js";
import { PRAGMAS } from "../../pragmas/vocabulary.js";
import type { Scalar } from "../../pragmas/yaml-scalar.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { pairIn } from "./misread.js";
import { pogoScript } from "./inputs.js";

export const notAMap = defineRule({
  id: "pragma/not-a-map",
  severity: "error",
  summary: "The value of `require` or `ini` is not written as `key: value`.",
  explanation:
    "Pogo fails on `#!require a/b`, `#!require a/b ^1.0` and `#!ini a=b`. Put a colon and a space between the key and its value.",
  example: {
    wrong: "#!ini memory_limit=1G",
    right: "#!ini memory_limit: 1G",
  },
  toolOutput: ['Malformed pragma "{pragma}" on line'],
  on: pogoScript,

  *check({ path, text, pragmas }) {
    for (const pragma of pragmas) {
      const { name, value } = pragma;
      if ((name !== "require" && name !== "ini") || !isSound(pragma)) continue;
      if (value.kind === "map" || value.kind === "unread") continue;
      if (/^\[ *\]$/.test(text.slice(value.start, value.end))) continue;
      // pragma/missing-space reports this more precisely.
      if (value.kind === "scalar" && pairIn(value)?.separator === ":") continue;

      const form = name === "require" ? "package: constraint" : "setting: value";
      yield {
        at: locate(path, value.start < value.end ? value : pragma.head),
        // A list gives PHP settings with numbers for names, which it ignores.
        severity: value.kind === "list" && name === "ini" ? "warning" : "error",
        message: `#!${name} needs ${form}, as in ${PRAGMAS[name].example}.`,
        fixes: value.kind === "scalar" ? corrections(name, value) : [],
      };
    }
  },
});

function corrections(name: "require" | "ini", scalar: Scalar): Fix[] {
  const pair = pairIn(scalar);
  const isPackage = name === "require" && !packageNameFault(scalar.text);
  const corrected = isPackage ? `${scalar.text}: '*'` : pair?.corrected;
  // Several pairs would become one.
  if (!corrected || /[ ,;][\w.]+[/=]/.test(scalar.text)) return [];
  const safe = name === "ini" && pair?.separator === "=" && !pair.value.includes("=");
  return [{ title: `Change to ${corrected}`, edits: [replace(scalar, corrected)], safe }];
}
