import { expect, test } from "vitest";
import { resultOf } from "../../testing/ruby.js";

const files = { "/app/Podfile": "", "/app/old/a.txt": "a", "/app/old/b.txt": "b" };

test.each([
  ["File.open('new/c.txt', 'w') { |file| file.puts 'c'; file << 'd' }; File.read('new/c.txt')", '"c\\nd"'],
  ["File.write('old/c.txt', 'c'); File.delete('old/a.txt'); Dir['old/*']", '["old/b.txt", "old/c.txt"]'],
  ["FileUtils.rm_rf('old'); FileUtils.mkdir_p('old/new'); Dir['old/**/*']", '["old/new"]'],
  ["File.symlink('old', 'link'); [File.read('link/a.txt'), File.realpath('link')]", '["a", "/app/old"]'],
  ["File.symlink('old', 'link'); File.write('link/a.txt', 'z'); File.read('old/a.txt')", '"z"'],
  ["FileUtils.mv('old/a.txt', 'c.txt'); [File.read('c.txt'), File.exist?('old/a.txt')]", '["a", false]'],
  ["File.write('made.rb', 'def made = 1'); require_relative 'made'; made", "1"],
  ["File.symlink('loop', 'loop'); File.exist?('loop')", "false"],
  ["File.write('old/a.txt', 'z') if false; File.read('old/a.txt')", '"a"'],
  ["File.write('old/a.txt', 'z') if `x`; File.read('old/a.txt')", "…"],
  ["File.write('old/a.txt', `x`); File.read('old/a.txt')", "…"],
  ["File.write('a.json', { a: 1, b: `x` }.to_json); JSON.parse(File.read('a.json'))", '{"a" => 1, "b" => …}'],
  ["File.symlink('/home/.ssh/id_rsa', 'key'); File.read('key')", "…"],
])("%s gives %s", (code, expected) =>
  expect(resultOf(code, { files: { ...files, "/home/.ssh/id_rsa": "secret" } })).toBe(expected),
);
