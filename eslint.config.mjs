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
  "hooks",
  "swiftpm",
  "pragmas",
  "edits",
  "rules",
  "features",
  "workspace",
  "lsp",
  "cli",
];

const RAW_ACCESSORS = ["isTruthy", "nameOf", "scalarText", "toJson", "toText"];
const USE_CERTAIN_VALUES =
  "It may be unknown or assumed. Use textOf or flagOf of manifests/statement.js, or kindOf, truthOf or isCertain of manifests/certainty.js.";

/** Matches `written.value.text` and the like, but not `node.value.text`, which is syntax. */
const RAW_VALUE_ACCESS =
  "MemberExpression[property.name=/^(kind|text|assumed)$/][object.property.name='value']:not([object.object.name=/^(node|pair)$/])";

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
  if (layer === "rules") {
    patterns.push(
      { regex: "/manifests/presumed\\.js$", message: USE_CERTAIN_VALUES },
      { regex: "/ruby/values/", importNames: RAW_ACCESSORS, message: USE_CERTAIN_VALUES },
    );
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
  {
    files: ["server/src/rules/**/*.ts"],
    ignores: ["**/*.test.ts", "server/src/rules/pragma/**"],
    rules: { "no-restricted-syntax": ["error", { selector: RAW_VALUE_ACCESS, message: USE_CERTAIN_VALUES }] },
  },
);
