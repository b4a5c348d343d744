// An esbuild plugin that keeps work out of start-up which the libraries would do for nothing.
import { join } from "node:path";

/** Each gets a file of its own, so that start-up does not even read it. */
export const RARELY_NEEDED = ["yaml", "re2js"];

const STAND_INS = {
  // The protocol library loads it for a feature that podls does not use.
  child_process: "module.exports = {};",
  // A CommonJS module has all its exports copied for each file that imports it. This way it is one file.
  "vscode-languageserver": `export * from "vscode-languageserver/node";`,
};

export const leanStart = {
  name: "lean-start",
  setup({ onResolve, onLoad }) {
    const anyOf = (names) => new RegExp(`^(${names.join("|")})$`);
    onResolve({ filter: anyOf(RARELY_NEEDED) }, ({ path }) => ({ path: `./${path}.js`, external: true }));

    onResolve({ filter: anyOf(Object.keys(STAND_INS)) }, ({ path }) => ({ path, namespace: "stand-in" }));
    onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
      contents: STAND_INS[path],
      resolveDir: process.cwd(),
    }));

    // The JSON parser's formatter builds a thousand strings as it loads.
    onResolve({ filter: /^\.\/impl\/(format|edit)$/ }, ({ path, resolveDir }) =>
      resolveDir.includes("jsonc-parser")
        ? { path: join(resolveDir, `${path}.js`), sideEffects: false }
        : undefined,
    );
  },
};
