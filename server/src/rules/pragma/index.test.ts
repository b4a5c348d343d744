import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, touches } from "../../base/text/span.js";
import { pragmaProvider } from "../../features/pragmas/index.js";
import { memoryProject } from "../../testing/memory-project.js";
import { pragmaRules } from "./index.js";

const path = "/tool.php";

const LINES = [
  "#!require a/b: ^1.0",
  "#!require {a/b: '>=1.0, <2', Php: 8.1, ext-json: *} # why",
  "#!require c/d:~>1.2",
  "#!require c/d",
  "#!require {a/b: ^1, a/b: ^2}",
  "#!ini {memory_limit: 1G, max_upload_size: 1m}",
  "#!ini precision=5",
  "#!depdir '{POGO_BASE}/{php_x}/{NOPE}'",
  "#!depdir _SCRIPTDIR_/deps",
  "#!ttl 10 minutes # why",
  "#!ttl 1 day",
  "#!run {with: eval}",
  "f(); // #!Run local",
  "/* #!run auto */",
];

const PIECES = [..." \t\n:,{}[]'\"#*~!\\$é", "", "#!", "?>", "/*", "*/", "1.10", ": ", "\r\n", "😀"];

const scripts = fc
  .tuple(
    fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 4 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...PIECES)), { maxLength: 3 }),
  )
  .map(([lines, mutations]) => {
    const body = mutations.reduce((text, [place, removed, piece]) => {
      const start = place % (text.length + 1);
      return text.slice(0, start) + piece + text.slice(start + removed);
    }, lines.join("\n"));
    return `#!/usr/bin/env pogo\n<?php\n${body}\n`;
  });

const run = (rule, text) => [...rule.run(memoryProject({ [path]: text }), path)];

function expectInside({ start, end }, text) {
  expect(0 <= start && start <= end && end <= text.length).toBe(true);
}

test("findings lie inside any script, and each fix removes its finding", () => {
  let fixesTried = 0;
  const property = fc.property(scripts, (text) => {
    for (const rule of pragmaRules) {
      const findings = run(rule, text);
      for (const { at, message, fixes = [] } of findings) {
        expectInside(at, text);
        const alike = (all) => all.filter((finding) => finding.message === message);
        for (const { edits } of fixes) {
          for (const edit of edits) expectInside(edit, text);
          const left = alike(run(rule, applyEdits(text, edits)));
          // A fix may bring to light the same mistake in a pragma that was overridden.
          const editsBefore = edits.filter(({ end }) => end < at.start);
          const { length: start } = applyEdits(text.slice(0, at.start), editsBefore);
          const isGone = left.length < alike(findings).length || left.every((it) => it.at.start !== start);
          expect(isGone, message).toBe(true);
          fixesTried++;
        }
      }
    }
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
  expect(fixesTried).toBeGreaterThan(1000);
});

test("hover and completion answer about the cursor, wherever it is", () => {
  const property = fc.property(scripts, (text) => {
    const project = memoryProject({ [path]: text });
    for (let offset = 0; offset <= text.length; offset++) {
      const cursor = { project, path, kind: "script", text, offset };
      const answers = [pragmaProvider.hover(cursor) ?? [], pragmaProvider.complete(cursor)?.items[0] ?? []];
      for (const { span } of answers.flat()) {
        expectInside(span, text);
        expect(touches(span, offset)).toBe(true);
      }
    }
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});
