import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
const options = { only: "syntax/too-complex" };

test("reports nesting past the limit", async () =>
  expect(await diagnosticsIn(options, nested(400))).toMatchObject([
    {
      severity: "error",
      message:
        "This is nested or chained too deeply for podls, so the file is not checked. Split it into simpler statements.",
    },
  ]));

test("accepts deep nesting below the limit", () => checkDiagnostics(options, nested(100)));
