// Tests through text. A fixture is one or more files:
//
//     #- /Podfile                      starts a file; text before any such line is at `options.path`
//     pod 'OldKit'
//     #    ^^^^^^ warning a/code: The whole message, or parts of it with … between.
//     ^^^ hint a/code                  `#` and the message are optional; stack markers for several findings
//     target 'App' do
//     ^^^^^^^^^^^^^^^... error a/code  the span goes on below; an empty span is one caret
//       pod '$0'                       the cursor; two of them make a selection
//
// Markers are taken out before analysis, so they serve in JSON, YAML and PHP too.
// Every function takes options first, if any.

import { expect } from "vitest";
import { LineIndex } from "../base/text/line-index.js";
import type { Project } from "../base/query/project.js";
import { snippetAsText } from "../base/text/snippet.js";
import { applyEdits, insert, replace, type Span, touches } from "../base/text/span.js";
import { Store } from "../base/query/store.js";
import type { Completion, Cursor, FeatureProvider } from "../features/feature.js";
import { complete, define, hints, hover, openFile, refactor } from "../features/index.js";
import { PROVIDERS } from "../features/providers.js";
import { applyRules, type Diagnostic } from "../rules/check.js";
import { RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { annotate, type FixtureFile, type Marker, parseFixture } from "./fixture-text.js";
import { type MemoryFiles, memoryHost, type MemoryOptions } from "./memory-project.js";

export interface FixtureOptions extends MemoryOptions {
  /** This is the path of text that no `#- /path` line precedes. It defaults to /Podfile. */
  readonly path?: string;
  /** These files are added as they are, without markers. */
  readonly files?: MemoryFiles;
  /** Only these codes, or categories such as `lock`, are checked. */
  readonly only?: string | readonly string[];
  /** These replace the real rules. */
  readonly rules?: readonly Rule[];
  /** These replace the real feature providers. */
  readonly providers?: readonly FeatureProvider[];
}

/** A fix is named by its title, or by its title and whether `podls check --fix` may apply it. */
type WantedFix = string | { readonly title: string; readonly safe: boolean };

/** The first file, and each one that has markers, must have exactly the findings marked. */
export const checkDiagnostics = withOptions(async (options, text: string) => {
  const fixture = new Fixture(options, text);
  for (const file of fixture.files.filter((it, index) => index === 0 || it.markers.length > 0)) {
    const lines = new LineIndex(file.text);
    const unmatched = new Set(file.markers);
    const found = (await fixture.diagnostics(file.path)).map((diagnostic) => {
      const marker = markerFor(diagnostic, lines);
      const expected = [...unmatched].find((it) => describes(it, marker));
      if (expected) unmatched.delete(expected);
      return expected ?? marker;
    });
    expect(annotate(file.text, found), file.path).toBe(annotate(file.text, file.markers));
  }
});

/** Returns the findings in the file with the cursor, or else in the first. */
export const diagnosticsIn = withOptions((options, text: string) => {
  const fixture = new Fixture(options, text);
  return fixture.diagnostics(fixture.main.path);
});

/**
 * Applies the first fix, or the first with that title, among the findings at the cursor or else in
 * the first file. `after` is that file alone. The finding must go, and no syntax finding may come.
 */
export const checkFix = withOptions(async (options, before: string, after: string, wanted?: WantedFix) => {
  const { title, safe } = typeof wanted === "object" ? wanted : { title: wanted, safe: undefined };
  const fixture = new Fixture(options, before);
  const { path, text, selection } = fixture.main;
  const found = await fixture.diagnostics(path);
  const syntaxBefore = await fixture.diagnostics(path, "syntax");
  const offers = found
    .filter(({ at }) => !selection || touches(at, selection.start))
    .flatMap(({ code, fixes }) => fixes.flatMap((fix) => ("edits" in fix ? [{ ...fix, code }] : [])));
  const { code, edits, safe: isSafe = false } = pick(offers, (offer) => offer.title, title);
  if (safe !== undefined) expect(isSafe, "whether the fix is safe").toBe(safe);
  const fixed = applyEdits(text, edits);
  expect(fixed).toBe(parseFixture(after)[0].text);

  fixture.store.setUnsaved(path, fixed);
  const count = (diagnostics: readonly Diagnostic[], counted: string) =>
    diagnostics.filter((it) => it.code === counted).length;
  expect(count(await fixture.diagnostics(path), code), `${code} after its fix`).toBeLessThan(
    count(found, code),
  );
  const syntaxAfter = await fixture.diagnostics(path, "syntax");
  const added = syntaxAfter.filter((it) => count(syntaxAfter, it.code) > count(syntaxBefore, it.code));
  expect(added.map(({ message }) => message)).toEqual([]);
});

/** The first file must have a finding, and no finding may offer a fix. */
export const checkNoFix = withOptions(async (options, text: string) => {
  const found = await diagnosticsIn(options, text);
  expect(found).not.toEqual([]);
  expect(found.flatMap(({ fixes }) => fixes.map(({ title }) => title))).toEqual([]);
});

export const completionsAt = withOptions((options, text: string): Promise<readonly Completion[]> =>
  new Fixture(options, text).atCursor((cursor) => complete(cursor, options.providers ?? PROVIDERS).items),
);

/** Returns the cursor's file once the item is accepted, with a snippet's placeholders filled in. */
export const applyCompletion = withOptions(async (options, text: string, label: string) => {
  const item = pick(await completionsAt(options, text), (it) => it.label, label);
  const inserted = item.isSnippet ? snippetAsText(item.insert ?? label) : (item.insert ?? label);
  return applyEdits(new Fixture(options, text).main.text, [replace(item.span, inserted)]);
});

/** Returns the Markdown of the hover at the cursor. */
export const hoverAt = withOptions((options, text: string) =>
  new Fixture(options, text).atCursor((cursor) => hover(cursor, options.providers ?? PROVIDERS)?.markdown),
);

/** Returns the definition's file, its line counted from 1, and its text. */
export const definitionAt = withOptions((options, text: string) =>
  new Fixture(options, text).atCursor((cursor) => {
    const target = define(cursor, options.providers ?? PROVIDERS)?.target;
    if (!target) return undefined;
    const lines = new LineIndex(cursor.project.read(target.path).text ?? "");
    const line = lines.lineAt(target.start) + 1;
    return { path: target.path, line, text: lines.text.slice(target.start, target.end) };
  }),
);

/** Returns the first file with its inlay hints written in, as in `pod 'A'«1.2.0»`. */
export const hintsOf = withOptions((options, text: string) => {
  const fixture = new Fixture(options, text);
  return fixture.store.settle((project) => {
    const file = fixture.cursor(project, 0);
    const labels = hints(file, options.providers ?? PROVIDERS).map(({ offset, label }) =>
      insert(offset, `«${label}»`),
    );
    return applyEdits(file.text, labels);
  });
});

const refactoringsAt = withOptions((options, text: string) =>
  new Fixture(options, text).atCursor((cursor, selection) =>
    refactor(cursor, selection, options.providers ?? PROVIDERS),
  ),
);

/** Applies the first refactoring at the cursor, or the first with that title. */
export const checkRefactoring = withOptions(
  async (options, before: string, after: string, title?: string) => {
    const { edits } = pick(await refactoringsAt(options, before), (it) => it.title, title);
    expect(applyEdits(new Fixture(options, before).main.text, edits)).toBe(parseFixture(after)[0].text);
  },
);

/** Tests that need the project itself use a fixture directly. */
export class Fixture {
  readonly files: readonly FixtureFile[];
  /** This is the file with the cursor, or else the first. */
  readonly main: FixtureFile;
  readonly store: Store;

  constructor(
    private readonly options: FixtureOptions,
    text: string,
  ) {
    const files = parseFixture(text, options.path);
    const texts = Object.fromEntries(files.map((file) => [file.path, file.text]));
    this.files = files;
    this.main = files.find((file) => file.selection) ?? files[0];
    this.store = new Store(memoryHost({ ...options.files, ...texts }, options));
  }

  diagnostics(path: string, only = this.options.only): Promise<readonly Diagnostic[]> {
    const names = [only ?? []].flat().map((name) => name.replace(/\/\*?$/, ""));
    const rules = (this.options.rules ?? RULES).filter(
      ({ id }) => !only || names.some((name) => id === name || id.startsWith(`${name}/`)),
    );
    // A test that expects silence must not pass because it misspelled a code.
    if (rules.length === 0 && only === this.options.only) throw new Error(`No rule matches ${names.join()}.`);
    return this.store.settle((project) => applyRules(project, path, rules));
  }

  atCursor<T>(ask: (cursor: Cursor, selection: Span) => T): Promise<T> {
    const { selection } = this.main;
    if (!selection) throw new Error("The fixture has no $0.");
    return this.store.settle((project) => ask(this.cursor(project, selection.start), selection));
  }

  cursor(project: Project, offset: number): Cursor {
    const file = openFile(project, this.main.path);
    if (!file) throw new Error(`podls does not know a file named ${this.main.path}.`);
    return { ...file, offset };
  }
}

function withOptions<Arguments extends [string, ...unknown[]], Result>(
  run: (options: FixtureOptions, ...rest: Arguments) => Result,
): (...all: Arguments | [FixtureOptions, ...Arguments]) => Result {
  return (...all) =>
    typeof all[0] === "string"
      ? run({}, ...(all as Arguments))
      : run(...(all as [FixtureOptions, ...Arguments]));
}

function pick<T>(offers: readonly T[], nameOf: (offer: T) => string, name: string | undefined): T {
  const chosen = offers.find((offer) => name === undefined || nameOf(offer) === name);
  if (chosen) return chosen;
  throw new Error(`Wanted ${name ?? "anything"}, but on offer are: [${offers.map(nameOf).join(" | ")}]`);
}

function markerFor({ at, severity, code, message }: Diagnostic, lines: LineIndex): Marker {
  const { line, character } = lines.positionAt(at.start);
  const lineEnd = lines.lineSpan(line).end;
  const width = Math.max(1, Math.min(at.end, lineEnd) - at.start);
  const label = `${severity} ${code}: ${message.replaceAll("\n", "\\n")}`;
  return { line, column: character, width, continues: at.end > lineEnd, label };
}

function describes(expected: Marker, found: Marker): boolean {
  const label = expected.label.includes(": ") ? expected.label : `${expected.label}: …`;
  const parts = label.split("…").map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return (
    expected.line === found.line &&
    expected.column === found.column &&
    expected.width === found.width &&
    expected.continues === found.continues &&
    new RegExp(`^${parts.join(".*")}$`).test(found.label)
  );
}
