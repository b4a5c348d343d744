import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAtCursor, parseRuby } from "./parser.js";
import { ParseCache } from "./read.js";

const MANIFEST = `Pod::Spec.new do |s|
  s.name = 'Kit' # it's ours
  s.description = <<~DESC
    About #{s.name}.
  DESC
  s.source = { :git => "https://a.b/#{s.name}.git",
               tag: s.version.to_s }
  %w[A B].each { |name| s.dependency name, '~> 1.0' }
  if ENV['X'] =~ /y/
    s.frameworks = 'A', 'B'
  else
    s.ios.deployment_target = 12.0
  end
  def s.flags(n)
    count = n -1
    case count
    when 1 then a 'b', # c
                  :d
    else
      e = f { |g| g [0] }
    end
  end
end
`;

const typing = { cache: new ParseCache() };

function check(text, cursor) {
  const typed = parseRuby("/typed.podspec", text, typing);
  const expected = parseRuby("/typed.podspec", text);
  expect(JSON.stringify(typed), text).toBe(JSON.stringify(expected));

  const outside = [];
  JSON.stringify([typed, parseAtCursor("/typed.podspec", text, cursor, typing)], (_, value) => {
    const isSpan = typeof value?.start === "number";
    if (isSpan && !(0 <= value.start && value.start <= value.end && value.end <= text.length))
      outside.push(value);
    return value;
  });
  expect(outside, text).toEqual([]);
}

test("typing a manifest gives what a fresh parse gives, with every span inside the text", () => {
  for (let length = 0; length <= MANIFEST.length; length++) check(MANIFEST.slice(0, length), length);
});

test("an edit inside a statement keeps the nodes before it, and moves those after", () => {
  const statementsOf = (text) => parseRuby("/Podfile", text, typing).body[0].block.body;
  const before = statementsOf("target 'A' do\n  pod 'B'\n  pod 'C'\n  pod 'D'\nend\n");
  const after = statementsOf("target 'A' do\n  pod 'B'\n  pod 'C', '1'\n  pod 'D'\nend\n");
  expect(after[0]).toBe(before[0]);
  expect([after[1].args.length, after[2].start]).toEqual([2, before[2].start + 5]);
});

test("random deletions and insertions give what a fresh parse gives", () => {
  const edit = fc.record({
    at: fc.noBias(fc.nat(MANIFEST.length)),
    deleted: fc.nat(3),
    inserted: fc.constantFrom(
      "",
      "",
      "a",
      "1",
      ...`'"\n ,.:{(#\\|é`,
      "\r\n",
      " do",
      "end",
      "<<A",
      "A",
      " if a",
      "; b",
    ),
  });
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    let text = MANIFEST;
    parseRuby("/typed.podspec", text, typing);
    for (const { at, deleted, inserted } of edits) {
      text = text.slice(0, at) + inserted + text.slice(at + deleted);
      check(text, at);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
