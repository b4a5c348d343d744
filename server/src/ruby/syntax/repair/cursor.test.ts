import { expect, test } from "vitest";
import { outline } from "../../../testing/outline.js";
import { parseAtCursor } from "../parser.js";
import { nodesAt } from "../walk.js";

const ENDINGS = ["\n  pod 'Z'\nend\n", "\nend\n", "\n  pod 'Z'\n", ""];

test.each([
  ["|", "?", "?"],
  ["s.|", "(. s)", "(. s)"],
  ["s.ios.|", "(. (.ios s))", "(. (.ios s))"],
  ["s.name = |", "(assignment (.name s) ?)", "?"],
  ["platform |", "(platform ?)", "?"],
  ["pod '|", '(pod "")', '""'],
  ["pod 'Al|", '(pod "Al")', '"Al"'],
  ["pod 'A', |", '(pod "A" ?)', "?"],
  ["pod 'A', :|", '(pod "A" :)', ":"],
  ["pod 'A', gi|", '(pod "A" gi)', "gi"],
  ["pod 'A', :git => |", '(pod "A" {(pair :git ?)})', "?"],
  ["pod 'A', git: |", '(pod "A" {(pair :git ?)})', "?"],
  ["pod 'A', git: 'x', ta|", '(pod "A" {(pair :git "x") (pair ta ?)})', "ta"],
  ["use!(\n    |\n    :a => 1\n  )", "(use! ? {(pair :a 1)})", "?"],
  ["use!(\n    he|\n    a: 1\n  )", "(use! he {(pair :a 1)})", "he"],
  ["s.source = { :|", "(assignment (.source s) {(pair : ?)})", ":"],
  ["s.source = { :| }", "(assignment (.source s) {(pair : ?)})", ":"],
  ["s.source = { :git => 'x', | }", '(assignment (.source s) {(pair :git "x") (pair ? ?)})', "?"],
  ["s.a = {\n    'S|\n    'b' => 1\n  }", '(assignment (.a s) {(pair "S" ?) (pair "b" 1)})', '"S"'],
  ['s.a = "v#{s.|}"', '(assignment (.a s) "v#{(. s)}")', "(. s)"],
])("%j", (line, statement, innermost) => {
  for (const ending of ENDINGS) {
    const text = `target 'T' do\n  ${line}${ending}`;
    const offset = text.indexOf("|");
    const nodes = nodesAt(parseAtCursor("/a.rb", text.replace("|", ""), offset).body, offset);
    expect([outline(nodes.slice(2, 3)), outline(nodes.slice(-1))]).toEqual([statement, innermost]);
  }
});
