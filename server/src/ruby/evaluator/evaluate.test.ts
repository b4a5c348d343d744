import { describe, expect, test } from "vitest";
import { podfileOf, resultOf } from "../../testing/ruby.js";

const failuresOf = (code, surroundings?) =>
  podfileOf(code, surroundings).evaluation.failures.map(
    ({ kind, reach, assumed, at }) =>
      `${reach} ${assumed ? "assumed " : ""}${kind} ${code.slice(at.start, at.end)}`,
  );

describe("the language", () => {
  test.each([
    ["a = 1; a += 2; a", "3"],
    ["a, (b, c), *d = 1, [2, 3], 4, 5; [a, b, c, d]", "[1, 2, 3, [4, 5]]"],
    ["a = nil; a ||= 'x'; a &&= a + 'y'; a", '"xy"'],
    ["V = '1'; @v = '2'; $v = '3'; \"#{V}.#{@v}.#{$v}\"", '"1.2.3"'],
    ["x = <<~T\n  a\n    #{1 + 1}\nT\nx", '"a\\n  2\\n"'],
    ["def f(a, b = 2, *c, d: 4, **e) = [a, b, c, d, e]\nf(1, z: 0)", "[1, 2, [], 4, {:z => 0}]"],
    ["def f(options = {}); options[:a]; end; f :a => 1", "1"],
    ["def f; yield 1, 2; end; f { |a, b| a + b }", "3"],
    ["def f(&block); block.call(2); end; f { |a| a * 2 }", "4"],
    ["def f; [1, 2].each { |n| return n if n > 1 }; 0; end; f", "2"],
    ["add = ->(a) { return a + 1 }; add.(1) + add[2]", "5"],
    ["[1, 2, 3].each { |n| next if n == 1; break n }", "2"],
    ["case 'ios' when 'osx' then 1 when /^i/, 'tv' then 2 else 3 end", "2"],
    ["case 5 when String then 1 when 1..9 then 2 end", "2"],
    ["n = 0; n += 1 while n < 3; n", "3"],
    ["all = []; for n in 1...3 do all << n end; all", "[1, 2]"],
    ["if false then a = 1 end; a", "nil"],
    ["nil&.length", "nil"],
    ["begin; raise 'x'; 1; rescue => e; 2; ensure; 3; end", "2"],
    ["module M; V = '1'; def self.v; V; end; end; [M::V, M.v]", '["1", "1"]'],
    ["module M; extend self; def v; 1; end; end; M.v", "1"],
    ["class C; attr_reader :a; def initialize(a); @a = a; end; end; C.new(1).a", "1"],
    ["def f; end; [defined?(f) ? 1 : 0, defined?($none) ? 1 : 0]", "[1, 0]"],
    ["a = [1]; b = a; b << 2; a", "[1, 2]"],
    ["{ **{ a: 1 }, b: 2 }", "{:a => 1, :b => 2}"],
  ])("%j evaluates to %s", (code, expected) => expect(resultOf(code)).toBe(expected));
});

describe("what podls cannot know", () => {
  test.each([
    ["`git describe`.strip", "…"],
    ["['a', `b`]", '["a", …]'],
    ["a = 1; b = 1; a = 2 if `x` == ''; [a, b]", "[…, 1]"],
    ["a = [1]; a << 2 if `x`; a", "…"],
    ["h = { a: 1 }; h[:b] = 2 if `x`; [h[:a], h[:b], h.keys]", "[1, …, …]"],
    ["def f; return 1 if `x`; 2; end; f", "…"],
    ["def f; [1].each { return 1 if `x` }; $a = 2; end; $a = 0; f; $a", "…"],
    ["a = 0; [1, 2].each { |n| next if `x`; a = n }; b = 3; [a, b]", "[…, 3]"],
    ["a = 0; `ls`.lines.each { a += 1 }; a", "…"],
    ["a = [1]; mystery(a); a", "…"],
    ["a = [2, 1]; a.shuffle!; a", "…"],
    ["Mystery.value rescue 'fallback'", "…"],
    ["require 'some-gem'; $flag", "…"],
  ])("%j evaluates to %s", (code, expected) => expect(resultOf(code)).toBe(expected));
});

describe("a branch that is not taken", () => {
  test("leaves nothing behind", () => {
    const code = "a = [1]; s = 'x'; h = {}; if false then a << 2; s << 'y'; h[:k] = 1; a = 0 end; [a, s, h]";
    expect(resultOf(code)).toBe('[[1], "x", {}]');
  });

  test("is still visited, as are methods never called and the lines after a return", () => {
    const code = "nope1 if false\ndef f; nope2; end\ndef g; return if true; nope3; end\ng";
    expect(failuresOf(code).sort()).toEqual([1, 2, 3].map((n) => `skipped undefined-method nope${n}`));
  });

  test("does not see the value that its condition guards against", () => {
    expect(failuresOf("v = nil\nv.upcase if v")).toEqual([]);
  });
});

describe("the environment", () => {
  test("is empty but for the setting", () => {
    expect(resultOf("[ENV['PATH'], ENV['A'], ENV.fetch('B', 'b')]", { env: { A: "a" } })).toBe(
      '[nil, "a", "b"]',
    );
  });

  test("marks what fails only for want of a variable or a probed file", () => {
    expect(failuresOf("ENV['A'].split")).toEqual(["taken assumed undefined-method split"]);
    expect(failuresOf("raise 'x' unless File.exist?('a')")).toEqual(["taken assumed raise raise"]);
    expect(failuresOf("a = nil; a.split")).toEqual(["taken undefined-method split"]);
  });
});

describe("other files", () => {
  const files = {
    "/app/lib/helpers.rb": "require_relative 'version'\ndef label; \"v#{VERSION_TEXT}\"; end",
    "/app/lib/version.rb": "require_relative 'helpers'\nVERSION_TEXT = '1.2'",
    "/app/part.rb": "name + '!'",
  };

  test("are required once, even by each other", () => {
    expect(resultOf("require_relative 'lib/helpers'\nlabel", { files })).toBe('"v1.2"');
  });

  test("see the caller's variables when their text is evaluated", () => {
    expect(resultOf("name = 'a'\neval(File.read('part.rb'))", { files })).toBe('"a!"');
  });

  test("give values that remember where they were written", () => {
    const { result } = podfileOf("load 'lib/version.rb'\nVERSION_TEXT", { files }).evaluation;
    expect(result.origin).toEqual({ path: "/app/lib/version.rb", start: 42, end: 47 });
  });

  test("fail when missing, unless that is rescued or a command may have made them", () => {
    expect(failuresOf("require_relative 'gone'")).toEqual(["taken missing-file require_relative"]);
    expect(failuresOf("begin; require_relative 'gone'; rescue LoadError; end")).toEqual([]);
    expect(failuresOf("system 'make'; require_relative 'gone'")).toEqual([]);
  });
});

describe("budgets", () => {
  test.each([
    ["an endless loop", "loop { }"],
    ["nested endless loops", "while true do while true do end end"],
    ["recursion", "def f; f; end; f"],
    ["branching recursion", "def f; f; f; end; f"],
    ["a doubling string", "s = 'a'; 100.times { s += s }; s"],
    ["a doubling list", "a = [1]; 100.times { a = a + a }; a"],
    ["a shared list that doubles", "a = [1]; 100.times { a = [a, a] }; pod a; a.flatten"],
    ["a list that holds itself", "a = []; a << a; pod a; a.to_s"],
    ["a huge repetition", "'a' * 99999999999"],
    ["a huge range", "(1..99999999999).to_a"],
    ["a pattern that rereads the text for each match", "('a' * 100_000).gsub(/a*b|a/, '')"],
    ["doubling braces in a glob", "Dir['{a,b}' * 60]"],
  ])("%s evaluates to an unknown", (_, code) => expect(resultOf(code)).toBe("…"));

  test("a file that loads itself leaves a gap", () => {
    expect(podfileOf("load 'Podfile'").gaps[0].reason).toBe("calls are nested too deeply");
  });

  test("a regular expression that would backtrack for ever just fails to match", () => {
    expect(resultOf("('a' * 5000 + '!') =~ /^(a+)+$/")).toBe("nil");
  });
});
