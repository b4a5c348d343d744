import { expect, test } from "vitest";
import { hoverAt } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

test("lists the files that a pattern matches", async () => {
  const files = { "/Sources/a.h": "", "/Sources/a.m": "", "/Extra/b.h": "" };
  expect(await hoverAt({ path: "/Kit.podspec", files }, completePodspec("s.resources = '**/*$0.h'"))).toBe(
    "Matches 2 files:\n\n- `Extra/b.h`\n- `Sources/a.h`",
  );
});
