import { build } from "esbuild";

/** Each of these libraries gets a file of its own, so that start-up does not even read it. */
export const RARELY_NEEDED = {
  acorn: "acorn",
  yaml: "yaml",
  re2js: "re2js",
  semver: "semver/classes/range.js",
  proxy: "https-proxy-agent",
};

const LIBRARY_FILES = Object.fromEntries(
  Object.entries(RARELY_NEEDED).map(([file, library]) => [library, `./${file}.js`]),
);

/** Bundles each entry point into one CommonJS file for Node. */
export function bundle(entryPoints, options) {
  return build({
    entryPoints,
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    // Names stay, so that a logged stack trace can be read without the source map.
    minifyWhitespace: true,
    minifySyntax: true,
    sourcemap: true,
    metafile: true,
    ...options,
  });
}

/**
 * Bundles the server or the commands as `NAME.mjs`. What they load with `import()` goes into files beside it, which
 * esbuild can do only for ES modules.
 */
export function bundleAnalysis(name, entryPoint, options) {
  return bundle(
    { [name]: entryPoint },
    {
      format: "esm",
      splitting: true,
      outExtension: { ".js": ".mjs" },
      chunkNames: `${name}-[hash]`,
      // CommonJS libraries, and those in RARELY_NEEDED, need `require`.
      banner: {
        js: `import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);`,
      },
      alias: LIBRARY_FILES,
      external: Object.values(LIBRARY_FILES),
      // They are in THIRD-PARTY-LICENSES.txt.
      legalComments: "none",
      ...options,
    },
  );
}
