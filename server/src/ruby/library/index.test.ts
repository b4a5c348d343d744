import { describe, expect, test } from "vitest";
import { podfileOf, resultOf } from "../../testing/ruby.js";

const files = {
  "/app/package.json": '{"version": "1.2.3", "n": 1.0, "author": {"name": "A"}}',
  "/app/pubspec.yaml": "version: 1.2.3+4\nshort: 1.10\nanswer: n\nlist:\n  - a\n",
  "/app/VERSION": "2.0\r\n",
  "/app/src/a.m": "",
  "/app/src/b.h": "",
  "/app/src/.hidden.m": "",
  "/app/src/deep/c.m": "",
};

const comesTo = (code, expected) => expect(resultOf(code, { files })).toBe(expected);

describe("String", () => {
  test.each([
    ["' a '.strip + 'b'.upcase * 2", '"aBB"'],
    ["'1.2.3'.split('.')[0..1].join('.')", '"1.2"'],
    [
      "[' a  b '.split, 'a,b,,'.split(','), 'a=b=c'.split('=', 2), 'ab'.split('')]",
      '[["a", "b"], ["a", "b"], ["a", "b=c"], ["a", "b"]]',
    ],
    ["'1.0+2'.gsub('+', '-')", '"1.0-2"'],
    ["'v1.2'.sub(/v(\\d)/, '\\1\\1')", '"11.2"'],
    ["'1.0.0'.sub('.', '_')", '"1_0.0"'],
    ["'a-b'.gsub(/\\w/) { |c| c.upcase }", '"A-B"'],
    ["'A = 1.5'[/A = (.*)/, 1]", '"1.5"'],
    ["'a1b2'.scan(/[a-z](\\d)/)", '[["1"], ["2"]]'],
    ["'x\ny=2' =~ /^y=(?<n>\\d)$/; [$1, $~[:n]]", '["2", "2"]'],
    ["s = 'a'; [s.strip!, s.gsub!('a', 'b'), s]", '[nil, "b", "b"]'],
    ["['%s-%d' % ['a', 1], 'a-b'.tr('-', '_'), 'abc'[-2, 2], '1.5x'.to_f]", '["a-1", "a_b", "bc", 1.5]'],
    ["'a'.match(/(?=a)/)", "…"],
  ])("%j comes to %s", comesTo);
});

describe("Array and Hash", () => {
  test.each([
    ["%w[b a b].uniq.sort.map(&:to_sym)", "[:a, :b]"],
    ["([1, [2, nil]].flatten.compact - [1]) | [3]", "[2, 3]"],
    ["%w[a b].each_with_index.map { |x, i| x * (i + 1) }", '["a", "bb"]'],
    ["[1, 2, 3].select(&:odd?).reduce(:+)", "4"],
    ["%w[a b].each_with_object({}) { |x, h| h[x] = 1 }", '{"a" => 1, "b" => 1}'],
    ["{ a: 1, b: 2 }.map { |k, v| [k.to_s, v] }.to_h.select { |_, v| v > 1 }", '{"b" => 2}'],
    [
      "h = { a: { b: 1 } }.merge(c: 2); h.delete(:c); [h.dig(:a, :b), h.dig(:x, :y), h.keys]",
      "[1, nil, [:a]]",
    ],
    ["[Array(nil), Array('a'), 7 / 2, 1.0.to_s]", '[[], ["a"], 3, "1.0"]'],
  ])("%j comes to %s", comesTo);
});

describe("files", () => {
  test.each([
    ["File.join(__dir__, '..', 'a/', '/b')", '"/app/../a/b"'],
    ["File.expand_path('../x', __FILE__)", '"/app/x"'],
    ["[File.basename('a/b.rb', '.*'), File.dirname('a'), File.extname('a.b.c')]", '["b", ".", ".c"]'],
    ["File.read('VERSION').strip", '"2.0"'],
    ["File.open('VERSION', &:read).chomp", '"2.0"'],
    ["[File.exist?('src'), File.file?('src')]", "[true, false]"],
    ["Dir['src/**/*.{m,h}']", '["src/a.m", "src/deep/c.m", "src/b.h"]'],
    ["Dir.chdir('src') { Dir.glob('*/') }", '["deep/"]'],
    ["Dir.glob('/app/src/*.h')", '["/app/src/b.h"]'],
    ["(Pathname.new(__dir__) + '../x').join('y').to_s", '"/x/y"'],
    ["Pathname('/app/src').relative_path_from(Pathname('/app/ios')).to_s", '"../src"'],
    ["File.write('VERSION', '3'); File.read('VERSION')", '"3"'],
  ])("%j comes to %s", comesTo);
});

describe("JSON and YAML", () => {
  test.each([
    ["JSON.parse(File.read('package.json')).values_at('version', 'n')", '["1.2.3", 1.0]'],
    ["JSON.parse(File.read('package.json'), symbolize_names: true)[:author][:name]", '"A"'],
    ["JSON.parse(File.read('none.json')) rescue {}", "{}"],
    ["YAML.load_file('pubspec.yaml').values", '["1.2.3+4", 1.1, "n", ["a"]]'],
  ])("%j comes to %s", comesTo);

  test("values remember their place in the file", () => {
    const { result } = podfileOf("JSON.parse(File.read('package.json'))['version']", { files }).evaluation;
    expect(result.origin).toEqual({ path: "/app/package.json", start: 12, end: 19 });
  });
});

test("versions compare by their numbers", () => {
  comesTo("Gem::Version.new('1.10') > Gem::Version.new('1.9')", "true");
});
