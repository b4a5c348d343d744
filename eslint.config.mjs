import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A layer may import only those before it. See docs/architecture.md. */
const LAYERS = [
  "base",
  "ruby",
  "versions",
  "schema",
  "manifests",
  "frameworks",
  "catalog",
  "published",
  "install",
  "swiftpm",
  "pragmas",
  "edits",
  "rules",
  "features",
  "workspace",
  "lsp",
  "cli",
];

function layerRules(layer, index) {
  const later = [...LAYERS.slice(index + 1), "testing"];
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join("|")})/`, message: "Imports point to earlier layers." },
    { regex: "^pathe$", importNames: ["resolve"], message: "It loses network shares: use base/paths.js." },
  ];
  if (index < LAYERS.indexOf("workspace")) {
    patterns.push({ regex: "^node:(?!crypto$)", message: "Analysis does no I/O: go through Project." });
  }
  if (layer !== "lsp") {
    patterns.push({ regex: "^vscode-languageserver", message: "Only lsp/ speaks the protocol." });
  }
  return {
    files: [`server/src/${layer}/**/*.ts`],
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.strict,
  typescript.configs.stylistic,
  { rules: { eqeqeq: "error" } },
  {
    files: ["**/*.mjs"],
    languageOptions: {
      globals: Object.fromEntries(
        ["process", "console", "URL", "Buffer", "fetch", "performance", "setTimeout", "clearTimeout"].map(
          (name) => [name, "readonly"],
        ),
      ),
    },
  },
  LAYERS.map(layerRules),
);
