import { describe, expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { outline } from "../../testing/outline.js";
import { parseRuby } from "./parser.js";
import { rubyFileAt } from "./query.js";
import { nodesAt, walk } from "./walk.js";

function bodyOf(text) {
  const file = parseRuby("/a.rb", text);
  expect(file.problems).toEqual([]);
  return file.body;
}

describe("literals", () => {
  test.each([
    [String.raw`'a\n\'\\'`, String.raw`a\n'` + "\\"],
    [String.raw`"\n\t\s\e\q\"\#{a}"`, '\n\t \x1bq"#{a}'],
    [String.raw`"\u00e9\u{1F600 41}\xC3\xA9\101\cA"`, "é😀AéA\x01"],
    ['"a\\\nb"', "ab"],
    ["'a\\\nb'", "a\\\nb"],
    ['"a\r\nb\\\r\nc"', "a\nbc"],
    [String.raw`%q(a(b)\)\n)`, String.raw`a(b))\n`],
    [String.raw`%Q[a\n]`, "a\n"],
    ["%(a)", "a"],
    [String.raw`?\n`, "\n"],
    ["<<A\nA", ""],
    ["<<-A\r\n  a\r\n  A\r\n", "  a\n"],
    ["<<~A\n    a\n\n      b\n  A\n", "a\n\n  b\n"],
    ["<<~A\n\ta\n        b\nA\n", "a\nb\n"],
    ["<<~A\n  \\ta\n   b\nA\n", "\ta\n b\n"],
    ["<<~A\n  a \\\n  b\nA\n", "a   b\n"],
    ["<<~'A'\n  #{a}\\n\nA\n", "#{a}\\n\n"],
    ['<<"A B"\n\\t\nA B\n', "\t\n"],
  ])("%j", (text, value) => {
    const [node] = bodyOf(text);
    expect(node.parts.map((part) => part.text).join("")).toBe(value);
  });
});

test.each([
  ["pod 'A', :git => 'x', tag: v, \"b\": 1", '(pod "A" {(pair :git "x") (pair :tag v) (pair :b 1)})'],
  ["[-1_000, 0x1f, 017, 0b11, 2.5e1]", "[-1000 31 15 3 25]"],
  [String.raw`%w[a\ b c\]] + %W[a#{b}c \n] + %i[a]`, '(.+ (.+ ["a b" "c]"] ["a#{b}c" "\n"]) [:a])'],
  ["f <<~A.strip, <<B\n  a #{b}\nA\nc\nB\ng", '(f (.strip "a #{b}\n") "c\n") g'],
  ["f g do 1 end", "(f g (block 1))"],
  ["f g { 1 }", "(f (g (block 1)))"],
  ["f a: b.c do _1 end", "(f {(pair :a (.c b))} (block _1))"],
  ["a.b = 1, 2", "(assignment (.b a) [1 2])"],
  ["a, (b, *c) = *d", "(assignment (targets a (targets b (splat c))) [(splat d)])"],
  ["def a(b = 1)\n c\nrescue D => e\n f\nend", "(def 1 (begin c D e f))"],
  ["case a\nwhen 1, 2 then b\nelse c\nend", "(case a 1 2 b c)"],
  ["case a\nin {b:} then c\nend", "(unsupported a c)"],
  ["a\n__END__\n'b", "a"],
  ["s.\n  name", "(.name s)"],
  ["a\n  # b\n  .c", "(.c a)"],
  ["s.a = 'it’s' # “b”", '(assignment (.a s) "it’s")'],
  ["a = <<A\n=======\nA\n", '(assignment a "=======\n")'],
])("lowers %j", (text, expected) => expect(outline(bodyOf(text))).toBe(expected));

test.each([
  ["=begin\n a =end b\n=end\nc", "c"],
  ["[:日本, :一]", "[:日本 :一]"],
  ["a = 1; a /2", "(assignment a 1) (./ a 2)"],
  ["a = 1; f 0, a -1", "(assignment a 1) (f 0 (.- a 1))"],
  ["f { |a| a [0] }", "(f (block (.[] a 0)))"],
  ["a = []; a <<'b'", '(assignment a []) (.<< a "b")'],
  ["def a() = puts 1", "(def (begin (puts 1)))"],
])("reads %j as Ruby does, not as the grammar does", (text, expected) =>
  expect(outline(bodyOf(text))).toBe(expected),
);

test("swaps the branches of unless", () => {
  const [node] = bodyOf("unless a then b else c end");
  expect([outline(node.then), outline(node.otherwise)]).toEqual(["c", "b"]);
});

test("walks in source order", () => {
  const names = [...walk(bodyOf("a(b) if c\nd"))].flatMap((node) => node.name ?? []);
  expect(names).toEqual(["a", "b", "c", "d"]);
});

test("finds nodes inside a heredoc's text", () => {
  const text = "f do\n  a = <<~A\n    x #{name}\n  A\n  b\nend";
  const kinds = nodesAt(bodyOf(text), text.indexOf("name")).map((node) => node.kind);
  expect(kinds).toEqual(["call", "block", "assignment", "string", "identifier"]);
});

test("straightens curly quotes in a Podfile only", () => {
  const project = memoryProject({ "/Podfile": "pod ‘A’ # it’s", "/A.podspec": "a 'A' # it’s" });
  const podfile = rubyFileAt(project, "/Podfile");
  expect(outline(podfile.body)).toBe('(pod "A")');
  expect(podfile.problems).toMatchObject([{ kind: "curly-quotes", start: 4, fix: { safe: true } }]);
  expect(rubyFileAt(project, "/A.podspec").problems).toEqual([]);
  expect(rubyFileAt(project, "/missing")).toBeUndefined();
});

describe("limits", () => {
  const many = (text) => text.repeat(2000);

  test.each([
    ["brackets", many("[") + many("]")],
    ["unclosed blocks", many("a do\n")],
    ["operators", `a${many(" + a")}`],
    ["calls", `a${many(".a")}`],
    ["branches", `if a\n${many("elsif a\n")}end`],
    ["a heredoc's name", `a = <<${many("A")}\n${many("A")}\n`],
    ["heredocs on a line", `f ${"<<ABCDEFG, ".repeat(200)}1\n${"ABCDEFG\n".repeat(200)}`],
  ])("too much of %s is one problem, and the parser lives on", (_, text) => {
    expect(parseRuby("/a.rb", text).problems.map(({ kind }) => kind)).toEqual(["too-complex"]);
    expect(outline(bodyOf("a"))).toBe("a");
  });

  test("survives a half-typed heredoc name", () => {
    const file = parseRuby("/a.rb", `a = <<-'DESC\n${"  text\n".repeat(100)}DESC\nb 'c'`);
    expect(file.problems.map(({ kind }) => kind)).toEqual(["unclosed-string"]);
    expect(file.body).toHaveLength(2);
  });
});

test("a huge text that is full of errors ends at the limit on work", () => {
  const { problems } = parseRuby("/a.rb", "pod 'A, :b =>\n".repeat(70_000));
  expect(problems).toMatchObject([{ kind: "too-complex", message: expect.stringContaining("too many") }]);
});
