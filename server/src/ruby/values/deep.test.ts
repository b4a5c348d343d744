import { expect, test } from "vitest";
import { snapshot, unknownIn } from "./deep.js";
import { array, string, unknown } from "./value.js";

test("finds an unknown part at the greatest depth that a snapshot may have", () => {
  const cause = unknown("it is a parameter");
  let value = cause;
  for (let depth = 0; depth < 64; depth++) value = array([string("known"), value]);
  expect(unknownIn(snapshot(value))).toBe(cause);
});
