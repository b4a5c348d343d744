import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inject } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import manifest from "../../package.json";

const require = createRequire(import.meta.url);

/** The editor tests run this folder again, on the grammars of the VS Code that they drive. */
const BUILT_IN = inject("builtInExtensions");

const HOSTS = {
  "source.ruby": ["ruby", "ruby/syntaxes/ruby.tmLanguage.json"],
  "source.php": ["php", "php/syntaxes/php.tmLanguage.json"],
  "source.shell": ["shellscript", "shellscript/syntaxes/shell-unix-bash.tmLanguage.json"],
};

const OURS = /\.(podfile|podspec|cocoapods|pogo|podfile-lock)$/;

await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));

const withPodls = registryWith(manifest.contributes.grammars);
const withoutPodls = registryWith([]);

/** Loads and injects grammars as the extension's manifest tells VS Code to. */
function registryWith(contributed) {
  return new textmate.Registry({
    onigLib: Promise.resolve({
      createOnigScanner: oniguruma.createOnigScanner,
      createOnigString: oniguruma.createOnigString,
    }),
    getInjections: (scope) =>
      contributed.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
    async loadGrammar(scope) {
      const path = contributed.find(({ scopeName }) => scopeName === scope)?.path ?? hostPath(scope);
      return path ? JSON.parse(readFileSync(path, "utf8")) : null;
    },
  });
}

function hostPath(scope) {
  if (!HOSTS[scope]) return undefined;
  const [published, builtIn] = HOSTS[scope];
  return BUILT_IN ? join(BUILT_IN, builtIn) : `node_modules/tm-grammars/grammars/${published}.json`;
}

export async function tokenize(scope, text, registry = withPodls) {
  const grammar = await registry.loadGrammar(scope);
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

export function tokenizeWithoutPodls(scope, text) {
  return tokenize(scope, text, withoutPodls);
}

/** What our grammars color, each as `text kind`, where the kind is the word before the scope's last. */
export async function highlights(scope, text) {
  return (await tokenize(scope, text)).flatMap(({ text, scopes }) => {
    const innermost = scopes.at(-1);
    if (!OURS.test(innermost) || /^(meta|source|punctuation)\./.test(innermost)) return [];
    return `${text} ${innermost.split(".").at(-2)}`;
  });
}

/** The scopes of the first token that contains `part`, separated by spaces. */
export async function scopesAt(scope, text, part) {
  const token = (await tokenize(scope, text)).find(({ text }) => text.includes(part));
  if (!token) throw new Error(`No token contains ${part}.`);
  return token.scopes.join(" ");
}
