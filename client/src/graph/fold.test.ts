import { expect, test } from "vitest";
import { foldFramework } from "./fold.js";

const pod = (name, needs = [], framework = undefined) => ({
  name,
  version: "1.0",
  isDirect: true,
  needs,
  framework,
});

test("the framework's pods become one box, which takes over their arrows", () =>
  expect(
    foldFramework([
      pod("Maps", ["React-Core", "Yoga", "Tiles"]),
      pod("React-Core", ["Yoga", "Tiles"], "React Native"),
      pod("Yoga", [], "React Native"),
      pod("Tiles"),
    ]),
  ).toMatchObject([
    { name: "Maps", needs: ["React Native", "Tiles"] },
    { name: "Tiles", needs: [] },
    { name: "React Native", version: "2 pods, click to open", needs: ["Tiles"] },
  ]));

test("a graph without a framework is not folded", () => expect(foldFramework([pod("A")])).toBeUndefined());
