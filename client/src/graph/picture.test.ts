import { expect, test } from "vitest";
import { pictureOf } from "./picture.js";

const pod = (name, ...needs) => ({ name, version: "1.0", isDirect: false, needs });
const arrowsIn = (svg) =>
  [...svg.matchAll(/data-from="(\d+)" data-to="(\d+)"/g)].map(([, from, to]) => `${from}→${to}`);

test("leaves out an arrow that others imply, but keeps a cycle", () => {
  expect(arrowsIn(pictureOf([pod("A", "B", "C"), pod("B", "C"), pod("C")]))).toEqual(["0→1", "1→2"]);
  expect(arrowsIn(pictureOf([pod("A", "B"), pod("B", "A")])).sort()).toEqual(["0→1", "1→0"]);
});

test("a hostile name stays text", () => {
  expect(pictureOf([pod('"><script>alert(1)</script>')])).not.toContain("<script");
});
