import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{client,server,test}/**/*.test.ts"],
    // Real editors take minutes to set up, so they have a command of their own.
    exclude: ["test/editors/**", "**/node_modules/**"],
    setupFiles: ["server/src/testing/setup.ts"],
    // Analysis keeps no state between projects, and loading it once per worker is several times faster.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
