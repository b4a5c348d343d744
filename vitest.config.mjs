import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{client,scripts,server,test}/**/*.test.ts"],
    // Real editors and fresh installs take minutes and need the network, so each has a command of its own.
    exclude: ["test/editors/**", "test/install/**", "**/node_modules/**"],
    setupFiles: ["server/src/testing/setup.ts"],
    // Analysis keeps no state between projects, and loading it once per worker is several times faster.
    isolate: false,
    // Many tests wait for a child process, so no core need be kept free.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
