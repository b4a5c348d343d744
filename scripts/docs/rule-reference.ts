import { type ExampleBlock, exampleBlocks } from "../../server/src/rules/example-text.js";
import type { Rule } from "../../server/src/rules/rule.js";

const LANGUAGES: readonly (readonly [RegExp, string])[] = [
  [/(Podfile|Gemfile|\.podspec|\.rb)$/, "ruby"],
  [/\.json$/, "json"],
  [/(Podfile|Manifest)\.lock$/, "yaml"],
  [/\.php$/, "php"],
];

/** The Markdown of docs/rules.md. */
export function ruleReference(rules: readonly Rule[]): string {
  const categories = [...new Set(rules.map(({ id }) => id.split("/")[0]))];
  return [
    "# Rules",
    "<!-- Generated from the rules in server/src/rules. Edit those, then run: npm run docs -->",
    "An error means that CocoaPods fails. A warning means that it warns, or surely does something other than " +
      "what was meant. Each rule is listed with its usual severity; [settings](settings.md) can change that " +
      "or silence a finding.",
    "The examples show only the lines that matter, and their pods are made up. They belong to an iOS 15 app " +
      "with the target App and a local pod in the folder Kit. If you have a message from CocoaPods or Xcode, " +
      "give it to `podls explain`, or search this page for a few of its words; `{pod}` and the like stand for " +
      "your own names.",
    categories.map((category) => `[${category}](#${category})`).join(" · "),
    ...categories.flatMap((category) => [
      `## ${category}`,
      ...rules.filter(({ id }) => id.startsWith(`${category}/`)).flatMap(entry),
    ]),
  ].join("\n\n");
}

function entry(rule: Rule): string[] {
  const { id, severity, summary, explanation = "", toolOutput } = rule;
  return [
    `### ${id}`,
    `_${severity}_: ${summary}`,
    explanation,
    ...exampleBlocks(rule).map(exampleBlock),
    ...(toolOutput ? ["Without podls, you would see:", fenced("text", toolOutput.join("\n"))] : []),
  ];
}

function exampleBlock(block: ExampleBlock): string {
  if (typeof block === "string") return block;
  return fenced(LANGUAGES.find(([pattern]) => pattern.test(block.path))?.[1] ?? "text", block.text);
}

/** Prettier would otherwise correct the JSON and YAML of a wrong example. */
function fenced(language: string, text: string): string {
  const guard = ["json", "yaml"].includes(language) ? "<!-- prettier-ignore -->\n" : "";
  return `${guard}\`\`\`${language}\n${text}\n\`\`\``;
}
