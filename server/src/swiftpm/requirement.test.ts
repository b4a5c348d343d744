import { expect, test } from "vitest";
import { translateRequirements } from "./requirement.js";

test.each([
  [["1.2.3"], { kind: "exact", version: "1.2.3" }],
  [["= 1.2"], { kind: "exact", version: "1.2.0" }],
  [["2.0-beta.1"], { kind: "exact", version: "2.0.0-beta.1" }],
  [["~> 1.2.3"], { kind: "up-to-next-minor", version: "1.2.3" }],
  [["~> 1.2"], { kind: "from", version: "1.2.0" }],
  [["~> 1"], { kind: "from", version: "1.0.0" }],
  [["~> 0.3"], { kind: "from", version: "0.3.0" }],
  [["~> 5.0", ">= 5.4.1"], { kind: "from", version: "5.4.1" }],
  [[">= 1.2", "< 3"], { kind: "range", version: "1.2.0", below: "3.0.0" }],
  [["> 1.2.3", "<= 2.0.1"], { kind: "range", version: "1.2.4", below: "2.0.2" }],
  [["< 3"], { kind: "range", version: "0.0.0", below: "3.0.0" }],
])("translates %j", (texts, expected) => {
  expect(translateRequirements(texts)).toEqual(expected);
});

test.each([[[]], [[">= 1.2"]], [["!= 1.2"]], [["~> 1.2.3.4"]], [["^1.2"]], [["> 3", "< 2"]]])(
  "finds no form for %j",
  (texts) => {
    expect(translateRequirements(texts)).toBeUndefined();
  },
);
