import { defineConfig } from "vitest/config";

export default defineConfig({
  // Installing from Git fetches and builds everything again.
  test: { include: ["test/install/*.test.ts"], testTimeout: 900_000, hookTimeout: 300_000 },
});
