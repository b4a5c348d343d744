import { expect, test } from "vitest";
import { RULES } from "../../rules/index.js";
import { rulesMatching, xcodeVersionIn } from "./matching.js";

const rules = [
  { id: "demo/missing-pod", toolOutput: ["Unable to find a specification for `{pod}`"] },
  {
    id: "demo/missing-dependency",
    toolOutput: ["Unable to find a specification for `{pod}` depended upon by"],
  },
  { id: "demo/twice", toolOutput: ["Multiple commands produce '{folder}Assets.car'"] },
  { id: "demo/twice-over" },
];
const codesFor = (text, among = rules) => rulesMatching(text, among).map(({ rule }) => rule.id);

test.each([
  ["Xcode", "error: Multiple commands produce '/Users/a/Build/App.app/Assets.car'"],
  ["colors", "\x1b[31merror:\x1b[0m Multiple \x1b[1mcommands\x1b[0m produce '/App.app/Assets.car'"],
  ["xcpretty", "❌  error: Multiple commands produce ‘/App.app/Assets.car’\r\n"],
  ["Flutter", "Error (Xcode): Multiple commands produce\r\n'/App.app/Assets.car'"],
  ["Flutter's verbose mode", "[  +12 ms] Multiple commands\n[        ]     produce '/App.app/Assets.car'"],
  [
    "a CI log",
    "2026-01-02T03:04:05.6789012Z Multiple\n2026-01-02T03:04:05.6789012Z commands produce Assets.car",
  ],
  ["memory", "multiple commands"],
])("recognizes a message from %s", (_, text) => expect(codesFor(text)).toEqual(["demo/twice"]));

test("does not join the halves of different messages", () =>
  expect(codesFor("Multiple commands produce 'Info.plist'\nnote: one\nCompiling Assets.car")).toEqual([]));

test("puts the closest wording first", () =>
  expect(codesFor("[!] Unable to find a specification for `A` depended upon by `B`")).toEqual([
    "demo/missing-dependency",
    "demo/missing-pod",
  ]));

test("finds a whole code, also in podls' own output", () => {
  expect(codesFor("demo/twice-over")).toEqual(["demo/twice-over"]);
  expect(codesFor("Podfile:1:1: warning: Twice. [demo/twice]")).toEqual(["demo/twice"]);
});

test("does not guess from a few letters", () => expect(codesFor("find")).toEqual([]));

test("finds a message after megabytes of near misses", () => {
  const noise = ["Multiple commands produce x\n", " ", "\x1b[1;", "["].map((each) => each.repeat(50_000));
  expect(codesFor(`${noise.join("\n")}\nMultiple commands produce Assets.car`)).toEqual(["demo/twice"]);
});

test("every wording of every rule leads back to its rule", () => {
  const lost = RULES.flatMap(({ id, toolOutput = [] }) =>
    toolOutput.filter((wording) => !codesFor(wording.replace(/\{[a-z]+\}/g, "Some 1.0"), RULES).includes(id)),
  );
  expect(lost).toEqual([]);
});

test.each([
  ["the range of supported deployment target versions is 15.0 to 27.0.x", "27"],
  ["the range of supported deployment target versions is 12.0 to 18.2.99", undefined],
  ["-isysroot /SDKs/iPhoneSimulator26.1.sdk", "26"],
  ["/Applications/Xcode_16.2.app/Contents/Developer/SDKs/iPhoneOS18.2.sdk", "16.2"],
])("reads the Xcode from %s", (text, version) => expect(xcodeVersionIn(text)).toBe(version));
