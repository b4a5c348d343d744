import { expect, test } from "vitest";
import { podfileOf } from "../../testing/ruby.js";
import { ARRAY } from "../library/array.js";
import { COMMON } from "../library/common.js";
import { ENUMERABLE } from "../library/enumerable.js";
import { HASH } from "../library/hash.js";
import { STRING } from "../library/string.js";
import { searchAssumed, snapshot, unknownIn } from "../values/deep.js";
import { display } from "../values/text.js";

function outcome(code, env = {}) {
  const result = snapshot(podfileOf(code, { env }).evaluation.result);
  return { text: display(result), isUnknown: !!unknownIn(result), isAssumed: searchAssumed(result).isFound };
}

test.each([
  "%w[A B].any? { |name| ENV.key?(name) }",
  "%w[A B].select { |name| ENV[name] }",
  "{ nil => [1] }[ENV['A']]",
  "{ ENV['A'] => 1 }.key?('a')",
  "[ENV['A']].compact.size",
  "\"#{[ENV['A']]}\"",
  "text = 'a'; text << ENV['A'].to_s; text",
  "list = []; list << 1 if ENV['A']; list",
  "list = []; list << 1 unless ENV['A']; list",
  "options = {}; options[:a] = 1 if ENV['A']; options[:a]",
  "count = 0; ENV['A'].to_s.split.each { count += 1 }; count",
  "last = 'z'; ENV.fetch('A', 'b').split.each { |word| last = word }; last",
  "first, second = ENV['A'].to_s.split; second",
  "[*ENV['A']]",
  "{ **ENV.fetch('A', {}) }",
  "(0..ENV['A'].to_i).to_a",
  "if ENV['A'] then flag = true else flag = false end; flag",
  "def on?; return true if ENV['A']; false; end; on?; on?",
  "[1, 2].each { |n| break n unless ENV['A'] }",
  "Pathname.new(ENV.fetch('A', 'a')).join('b').to_s",
  "Gem::Version.new(ENV.fetch('A', '1')) > Gem::Version.new('2')",
  "ENV.fetch('A', 'a') =~ /(.)/; $1",
  "/(?<letter>.)/ =~ ENV.fetch('A', 'a'); letter",
  "File.join('a', [ENV.fetch('A', 'b')])",
  "%w[a b].find { |name| File.exist?(name) }",
])("%s is assumed", (code) => expect(outcome(code)).toMatchObject({ isAssumed: true, isUnknown: false }));

test.each([
  "ENV['A'] || '1.0'",
  "{ a: ENV['A'], b: 'b' }[:b]",
  "list = ['a']; list << ENV['A']; list.first",
  "list = ['a']; list.each { |name| ENV[name] }; list",
  "options = { a: 'a' }; options[:b] = ENV['A']; options[:a]",
  "ENV['B'] = 'b'; ENV['C'] = 'c' if ENV['A']; ENV['B']",
  "%w[a b].select { |name| name == 'a' }",
])("%s is not assumed", (code) => expect(outcome(code).isAssumed).toBe(false));

test("marking a value does not part it from its other names", () => {
  expect(outcome("list = [' a']; list.reject { ENV['A'] }.each(&:strip!); list").text).toBe('["a"]');
});

test("a key that is missing only for want of a variable is an assumed failure", () => {
  const { failures } = podfileOf("{ 'a' => 1 }.fetch(ENV['A'])").evaluation;
  expect(failures).toMatchObject([{ kind: "missing-key", assumed: true }]);
});

test.each([
  ["String", [STRING], ["'ab'", "ENV['A'].to_s"]],
  ["Array", [ARRAY, ENUMERABLE, COMMON], ["['a', 'b']", "[ENV['A'], 'b']"]],
  ["Hash", [HASH], ["{ 'a' => 'b' }", "{ 'a' => ENV['A'] }"]],
])("whatever a method of %s makes of an unset variable is assumed", (_, tables, receivers) => {
  const uses = ["()", "(ENV['A'].to_s)", "([ENV['A']])", "(ENV['A'].to_s.size)", " { ENV['A'] }"];
  const names = tables.flatMap((table) => [...table.keys()]).filter((name) => !/\w=$|^\[\]=$/.test(name));
  const calls = receivers.flatMap((receiver) =>
    names.flatMap((name) => uses.map((use) => `it = ${receiver}; result = it.${name}${use}`)),
  );
  const dependent = calls
    .flatMap((call) => [`${call}; result`, `${call}; it`])
    .map((code) => ({ code, unset: outcome(code), set: outcome(code, { A: "a" }) }))
    .filter(({ unset, set }) => !unset.isUnknown && !set.isUnknown && unset.text !== set.text);
  expect(dependent.length).toBeGreaterThan(50);
  expect(dependent.filter(({ unset }) => !unset.isAssumed).map(({ code }) => code)).toEqual([]);
});
