import { createRequire } from "node:module";
import { build } from "rolldown";

/** Each of these libraries gets a file of its own, so that start-up does not even read it. */
export const RARELY_NEEDED = {
  acorn: "acorn",
  ignore: "ignore",
  yaml: "yaml",
  re2js: "re2js",
  semver: "semver/classes/range.js",
  proxy: "https-proxy-agent",
};

const LIBRARY_FILES = Object.fromEntries(
  Object.entries(RARELY_NEEDED).map(([file, library]) => [library, `./${file}.js`]),
);

/** Functions and classes keep their names, so that a logged stack trace can be read without the source map. */
const keepNames = { function: true, class: true };

/** Bundles an entry point as the CommonJS file `NAME.js`. What it loads with `import()` goes into files beside it. */
export function bundle(name, entryPoint, { output, resolve, ...options } = {}) {
  return build({
    input: { [name]: entryPoint },
    platform: "node",
    transform: { target: "node20" },
    resolve: { mainFields: ["module", "main"], ...resolve },
    // Such files take what they share from the entry's file, and start-up reads only that.
    preserveEntrySignatures: "allow-extension",
    ...options,
    output: {
      dir: "dist",
      format: "cjs",
      strict: true,
      chunkFileNames: `${name}-[name].js`,
      dynamicImportInCjs: false,
      minify: { compress: { keepNames }, mangle: { keepNames } },
      // Node keeps the source in memory, and needs twice as much if it has any other character.
      charset: "ascii",
      // The licenses are in THIRD-PARTY-LICENSES.txt.
      comments: false,
      sourcemap: true,
      ...output,
    },
  });
}

/** Bundles an entry point that uses the analysis: the server's or the commands'. */
export function bundleAnalysis(name, entryPoint, output) {
  return bundle(name, entryPoint, {
    external: Object.keys(LIBRARY_FILES),
    // Its other build would start Node's loader of ES modules, which nothing else needs.
    resolve: { alias: { "web-tree-sitter": createRequire(import.meta.url).resolve("web-tree-sitter") } },
    // That library has an `eval`, for a feature that the Ruby grammar does not use.
    checks: { eval: false },
    output: { paths: LIBRARY_FILES, ...output },
  });
}
