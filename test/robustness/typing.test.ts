// Manifests typed and damaged at random. A rule or provider that throws fails the test, since no log is installed.

import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, touches } from "../../server/src/base/text/span.js";
import { Store } from "../../server/src/base/query/store.js";
import { signatureAt } from "../../server/src/features/dsl/signature.js";
import { format } from "../../server/src/features/formatting/index.js";
import { complete, define, hints, hover, openFile, refactor } from "../../server/src/features/index.js";
import { PROVIDERS } from "../../server/src/features/providers.js";
import { rename } from "../../server/src/features/navigation/rename.js";
import { linksIn } from "../../server/src/features/structure/links.js";
import { outlineOf } from "../../server/src/features/structure/outline.js";
import { foldsOf, selectionsAt } from "../../server/src/features/structure/ranges.js";
import { diagnosticsOf } from "../../server/src/rules/check.js";
import { completePodspec } from "../../server/src/testing/podspec-fixture.js";
import { memoryHost } from "../../server/src/testing/memory-project.js";
import { mutationsOf, straySpans } from "../../server/src/testing/mutations.js";
import { specRepo } from "../../server/src/testing/spec-repo.js";
import { xcodeProject } from "../../server/src/testing/xcode-project.js";

const SEED = 1;
const RUNS = 50;

const SAMPLES = {
  "/Podfile": `platform :ios, 13.10
xcodeproj 'App'
V = '^1.2'
def shared(debug: false)
  pod 'Fern', V, :configuratons => ['Debug'] # why
end
target 'App', :exclusive => true do
  shared
  %w[A B].each { |n| pod "Fern/#{n}", '>= 1, < 2' }
  pod 'Kit', '1.0', path: 'Kit' unless ENV['CI']
  post_install do |i|
    i.project.targets.each { |t| t.build_settings('Debug')['ARCHS'] = 'arm64' }
  end
end
post_install do |installer|
  File.exists?('a')
end
`,
  "/Kit/Kit.podspec": completePodspec(`s.description = <<-TEXT
    Longer than #{s.summary}
  TEXT
  s.libraries = 'libz' 'c++'
  s.subspec 'Core' do |core|
    spec.ios.dependency 'Fern', '~1.2'
    core.licence = { :file => 'LICENSE' }
  end`),
  "/Kit/Kit.podspec.json":
    '{"name": "Kit", "version": 1.10, "license": {"typ": "MIT"}, "dependencies": {"Fern": ["^1"]}, "subspecs": [{"name": "A"}]}',
  "/Podfile.lock":
    "PODS:\n  - Fern (1.2.0):\n    - Kit\n  - Kit (1.0)\n\nDEPENDENCIES:\n  - Fern (~> 1.0)\n  - Old\n\nPODFILE CHECKSUM: abc\n",
};
const FILES = {
  ...SAMPLES,
  ...specRepo({ Fern: ["1.2.0", "2.0"] }),
  ...xcodeProject("/App.xcodeproj", { App: {} }),
  "/Kit/Sources/a.m": "",
};

function storeWith(path, text) {
  const store = new Store(memoryHost(FILES));
  store.setUnsaved(path, text);
  return store;
}

const findingsOf = (store, path) => store.settle((project) => diagnosticsOf(project, path));

function askEverything({ project }, path, offset) {
  const file = openFile(project, path);
  const cursor = { ...file, offset };
  const { items } = complete(cursor, PROVIDERS);
  const spans = new Set(items.map(({ span }) => span));
  expect([...spans].filter((span) => !touches(span, offset))).toEqual([]);
  signatureAt(cursor);
  rename(cursor, "other", () => [path]);
  const answers = [
    hover(cursor, PROVIDERS),
    define(cursor, PROVIDERS)?.origin,
    refactor(file, { start: offset, end: offset }, PROVIDERS),
  ];
  const structure = [
    hints(file, PROVIDERS),
    outlineOf(file),
    foldsOf(file),
    selectionsAt(cursor),
    linksIn(file),
    format(file, "  "),
  ];
  expect(straySpans([answers, [...spans], structure], file.text)).toEqual([]);
}

test.each(Object.entries(SAMPLES))("typing %s ends as a fresh start does", async (path, sample) => {
  const store = storeWith(path, "");
  const dice = fc.sample(fc.noBias(fc.nat(1000)), { seed: SEED, numRuns: sample.length });
  for (const [index, die] of dice.entries()) {
    const typed = sample.slice(0, index + 1);
    const cut = die % typed.length;
    const text = die % 7 === 0 ? typed.slice(0, cut) + typed.slice(cut + (die % 5)) : typed;
    store.setUnsaved(path, text);
    const found = await findingsOf(store, path);
    expect(
      straySpans(
        found.map(({ at, fixes }) => [at, fixes]),
        text,
      ),
    ).toEqual([]);
    askEverything(store, path, die % 2 === 0 ? text.length : die % (text.length + 1));
    if (die % 10 === 0) expect(found).toEqual(await findingsOf(storeWith(path, text), path));
  }
});

test.each(Object.entries(SAMPLES))(
  "in a damaged %s, each fix removes its finding and breaks nothing",
  (path, sample) =>
    fc.assert(
      fc.asyncProperty(mutationsOf(sample), fc.nat(), async (text, die) => {
        const store = storeWith(path, text);
        askEverything(store, path, die % (text.length + 1));
        const before = await findingsOf(store, path);
        const isBroken = ({ code, severity }) =>
          code.startsWith("syntax/") && severity === "error" && !/raises|wrong-arg/.test(code);
        // Where the text is not Ruby, a fix may uncover the next fault.
        if (before.some(isBroken)) return;
        for (const { code, message, fixes } of before) {
          for (const { edits, title } of fixes.filter((fix) => "edits" in fix)) {
            const fixed = applyEdits(text, edits);
            const after = await findingsOf(storeWith(path, fixed), path);
            const count = (all) =>
              all.filter((each) => each.code === code && each.message === message).length;
            expect(after.filter(isBroken), `${title} gave\n${fixed}`).toEqual([]);
            expect(count(after), `${title} gave\n${fixed}`).toBeLessThan(count(before));
          }
        }
      }),
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    ),
);
