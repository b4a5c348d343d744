import { expect, onTestFinished, test } from "vitest";
import { setFailureLog } from "../base/failures.js";
import { replace } from "../base/text/span.js";
import { checkDiagnostics, checkFix } from "../testing/fixture.js";

function finds(id, pattern, extra = () => ({})) {
  return {
    id,
    severity: "warning",
    summary: "",
    kinds: ["podfile"],
    *run(project, path) {
      for (const match of project.read(path).text.matchAll(pattern)) {
        const at = { path, start: match.index, end: match.index + match[0].length };
        yield { at, message: `Found ${match[0]}.`, ...extra(at) };
      }
    },
  };
}

const rules = [finds("a/old", /old/g), finds("a/bad", /bad/g), finds("b/block", /do\n.*\nend/g)];

test("marks findings at column 0, side by side and over several lines", () =>
  checkDiagnostics(
    { rules },
    `
old bad do
^^^ warning a/old: Found old.
#   ^^^ warning a/bad
#       ^^... warning b/block: Found do…
  x
end
`,
  ));

test.each([
  ["an unmentioned finding", "old"],
  ["a missing finding", "new\n^^^ warning a/old"],
  ["a wrong span", "old\n^^ warning a/old"],
  ["a wrong severity", "old\n^^^ error a/old"],
  ["a wrong message", "old\n^^^ warning a/old: Found"],
])("a fixture fails on %s", (_, text) => expect(checkDiagnostics({ rules }, text)).rejects.toThrow());

test("a code in the rules setting wins over its category", () =>
  checkDiagnostics(
    { rules, settings: { rules: { "a/*": "off", "a/bad": "error" } } },
    `
old bad
#   ^^^ error a/bad
`,
  ));

test("an ignore comment covers the codes it names, on its line and the next", () =>
  checkDiagnostics(
    { rules: [finds("a/one", /X/g), finds("a/two", /Y/g)] },
    `
# podls:ignore a/one, a/two because we must
X Y
X
^ warning a/one
X Y # podls:ignore a/one
# ^ warning a/two

X Y # podls:ignore a/*
`,
  ));

test("drops repeats and findings in other files", () => {
  const elsewhere = finds("a/far", /old/g, (at) => ({ at: { ...at, path: "/other.rb" } }));
  return checkDiagnostics({ rules: [rules[0], rules[0], elsewhere] }, "old\n^^^ warning a/old");
});

test("logs a rule that throws, and goes on", async () => {
  const logged = [];
  const previous = setFailureLog((activity) => logged.push(activity));
  onTestFinished(() => void setFailureLog(previous));
  const broken = finds("a/broken", /old/g, () => JSON.parse("{"));
  await checkDiagnostics({ rules: [broken, ...rules] }, "old\n^^^ warning a/old");
  expect(logged).toEqual(["a/broken in /Podfile"]);
});

test("fixes take the file's line ends", () => {
  const split = finds("a/old", /old/g, (at) => ({
    fixes: [{ title: "Split", edits: [replace(at, "a\nb")] }],
  }));
  return checkFix({ rules: [split] }, "x\r\nold\r\n", "x\r\na\r\nb\r\n", "Split");
});

test("a fixture fails on a fix that leaves its finding", () => {
  const vain = finds("a/old", /old/g, (at) => ({ fixes: [{ title: "Pad", edits: [replace(at, " old")] }] }));
  return expect(checkFix({ rules: [vain] }, "old", " old")).rejects.toThrow("after its fix");
});
