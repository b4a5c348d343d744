import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/editors/*.test.ts", "test/grammars/*.test.ts"],
    globalSetup: "test/editors/harness/global-setup.ts",
    // One editor at a time, and limits that only a failure reaches, even on a loaded machine.
    fileParallelism: false,
    expect: { poll: { timeout: 90_000, interval: 200 } },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
