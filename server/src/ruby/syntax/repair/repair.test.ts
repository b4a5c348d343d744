import { expect, test } from "vitest";
import { applyEdits } from "../../../base/text/span.js";
import { outline } from "../../../testing/outline.js";
import { parseRuby } from "../parser.js";

const inTarget = (lines) => `target 'T' do\n  ${lines}\n  pod 'Z'\nend\n`;

function onlyProblem(text) {
  const { problems, body } = parseRuby("/a.rb", text);
  expect(problems).toHaveLength(1);
  const [problem] = problems;
  return { ...problem, body, blamed: text.slice(problem.start, problem.end) };
}

test.each([
  ["pod 'A", "'A", "no closing '", "pod 'A'"],
  ["pod 'A\"", "'A\"", "same quote", "pod 'A'"],
  ["pod ‘A’", "‘A’", "curly", "pod 'A'"],
  ["s.a = 'It's ok'", "'", "apostrophe", "s.a = 'It\\'s ok'"],
  ['s.a = "#{b"', "#{", "never closed", 's.a = "#{b}"'],
  ['s.a = "C:\\users"', "\\u", "hexadecimal", 's.a = "C:\\\\users"'],
  ["s.a = <<-D\n    x", "<<-D", "never closed", "s.a = <<-D\n    x\n  D"],
  ["s.a = <<-D\n    x\n  D ", "  D ", "not even a space", "s.a = <<-D\n    x\n  D"],
  ["pod 'A',", ",", "Nothing follows", "pod 'A'"],
  ["pod 'A', :git => 'x',", ",", "Nothing follows", "pod 'A', :git => 'x'"],
  ["pod 'A' :git => 'x'", "'A'", "comma is missing", "pod 'A', :git => 'x'"],
  ["pod 'A'\n    :git => 'x'", "'A'", "comma is missing", "pod 'A',\n    :git => 'x'"],
  ["s.a = ['a'\n    'b']", "'a'", "comma is missing", "s.a = ['a',\n    'b']"],
  ["s.a = ['a'\n    ,'b']", ",", "cannot start a line", "s.a = ['a',\n    'b']"],
  ["pod, 'A'", ",", "nothing to separate", "pod 'A'"],
  ["pod 'A' ~> 1.0", "~> 1.0", "a comma before it and quotes", "pod 'A', '~> 1.0'"],
  ['pod "A", 1.2.3', "1.2.3", "needs quotes", 'pod "A", "1.2.3"'],
  ["pod 'A', :git = 'x'", "=", "“=>”", "pod 'A', :git => 'x'"],
  ["pod 'A', :git 'x'", ":git", "“=>”", "pod 'A', :git => 'x'"],
  ["pod ('A', '1')", "pod (", "No space", "pod('A', '1')"],
  ["platform: ios, '9.0'", "platform:", "“platform :ios”", "platform :ios, '9.0'"],
  ["source https://a.b/c.git", "https://a.b/c.git", "quotes", "source 'https://a.b/c.git'"],
  ["s.a = :b => 'c'", ":b => 'c'", "need “{”", "s.a = { :b => 'c' }"],
  ["s.a = { :b => 'c'", "{", "never closed", "s.a = { :b => 'c' }"],
  ["s.a = [\n    1,\n    2", "[", "never closed", "s.a = [\n    1,\n    2\n  ]"],
  ["s.a = [1)", ")", "does not match", "s.a = [1]"],
  ["pod 'A' // it's", "//", "starts with “#”", "pod 'A' # it's"],
  ["\u00a0pod 'A'", "\u00a0", "U+00A0", " pod 'A'"],
  ["target 'U' do\n    a", "target 'U' do", "“target 'U' do” is never", "target 'U' do\n    a\n  end"],
  ["target 'U'\n    a\n  end", "target 'U'", "needs “do”", "target 'U' do\n    a\n  end"],
  ["a.each |b|\n    c\n  end", "a.each", "needs “do”", "a.each do |b|\n    c\n  end"],
  ["target 'U' {\n    a\n  }", "{", "not with braces", "target 'U' do\n    a\n  end"],
  ["if a\n    b\n  else if c\n    d\n  end", "else if", "“elsif”", "if a\n    b\n  elsif c\n    d\n  end"],
  ["if a\n    b\n  end\n  end", "end", "no block to close", "if a\n    b\n  end"],
])("fixes %j", (lines, blamed, words, fixed) => {
  for (const lineBreak of ["\n", "\r\n"]) {
    const text = inTarget(lines).replaceAll("\n", lineBreak);
    const problem = onlyProblem(text);
    expect(problem.blamed).toBe(blamed);
    expect(problem.message).toContain(words);
    expect(outline(problem.body)).toMatch(/^\(target "T" \(block [^]* \(pod "Z"\)\)\)$/);
    expect(applyEdits(text, problem.fix.edits)).toBe(inTarget(fixed).replaceAll("\n", lineBreak));
  }
});

test.each([
  ["pod '", '(pod "")'],
  ["pod 'A', :", '(pod "A" :)'],
  ["pod 'A',", '(pod "A" ?)'],
  ["pod 'A', :git =>", '(pod "A" {(pair :git ?)})'],
  ["pod 'A', git:", '(pod "A" {(pair :git ?)})'],
  ["pod 'A', :git => 'x', '1.0'", '(pod "A" {(pair :git "x") (pair ? ?)})'],
  ["pod 'A', ${VERSION}", '(pod "A" ?)'],
  ["s.", "(. s)"],
  ["s.a = '{\n    :b => 1,\n  }", '(assignment (.a s) "{") ?'],
  ["s.a b[:c\n    d 'e'\n  end", '(.a s (.[] b :c) (block (d "e")))'],
  ["s.a = <<-D\n  Not for public use.", '(assignment (.a s) "  Not for public use.\n")'],
  ["target 'U do\n    a\n  end", '(target "U" (block a))'],
  ["target 'U' ^ % do\n    a\n  end", "(unsupported ? (block a))"],
  ["s.a = [\n    1,\n    ^ &,\n    2\n  ]", "(assignment (.a s) [1 ? 2])"],
  ["a\n    b,\n    c: 1\n  )", "a ?"],
  ["This is it, you see: a note.\n  And it goes on, and on!!", "? ?"],
  ["def a\n    B = 1\n  end", "(def (assignment B 1))"],
  ["a\n<<<<<<< HEAD\n  b\n||||||| base\n  c\n=======\n  d\n>>>>>>> other", "a b"],
])("keeps what it can of %j", (lines, expected) => {
  expect(outline(onlyProblem(inTarget(lines)).body)).toBe(`(target "T" (block ${expected} (pod "Z")))`);
});

test("blames the block whose end is missing, not the last one", () => {
  const problem = onlyProblem("target 'A' do\n  pod 'A'\n\ntarget 'B' do\n  pod 'B'\nend\n");
  expect([problem.kind, problem.blamed]).toEqual(["missing-end", "target 'A' do"]);
  expect(problem.body).toHaveLength(2);
});

test("reports separate mistakes separately, at their places in the text as written", () => {
  const text = "pod 'A\npod 'B' ~> 1\ntarget 'T' do\n  pod 'C' # c\n";
  const { problems, comments } = parseRuby("/a.rb", text);
  const written = [...problems, ...comments].map(({ start, end }) => text.slice(start, end));
  expect(written).toEqual(["'A", "~> 1", "target 'T' do", "# c"]);
});
