import { expect, test } from "vitest";
import { BOX_HEIGHT, compactLayout, roomyLayout } from "./layout.js";

const WIDTHS = [50, 120, 80, 60];
const ARROWS = [
  [0, 1],
  [1, 2],
  [3, 1],
  [0, 2],
];

test.each([roomyLayout, compactLayout])("%o has each arrow point to the right", (place) => {
  const { boxes } = place(WIDTHS, ARROWS);
  for (const [from, to] of ARROWS)
    expect(boxes.get(from).x + boxes.get(from).width).toBeLessThan(boxes.get(to).x);
});

test("an arrow that skips a column passes beside its boxes", () => {
  const { boxes, waypoints } = roomyLayout(WIDTHS, ARROWS);
  const { x, y, width } = boxes.get(1);
  const [enter, leave] = waypoints([0, 2]);
  expect([enter.x, leave.x]).toEqual([x, x + width]);
  expect(Math.abs(enter.y - (y + BOX_HEIGHT / 2))).toBeGreaterThan(BOX_HEIGHT / 2);
});
