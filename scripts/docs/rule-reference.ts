import { listOf } from "../../server/src/base/text/words.js";
import type { Example, ExampleFiles, XcodeTargetSketch } from "../../server/src/rules/example.js";
import type { Rule } from "../../server/src/rules/rule.js";
import { dedent, filesOfHalf, isDescribed } from "../../server/src/testing/example-project.js";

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
      "search this page for a few of its words; `{pod}` and the like stand for your own names.",
    categories.map((category) => `[${category}](#${category})`).join(" · "),
    ...categories.flatMap((category) => [
      `## ${category}`,
      ...rules.filter(({ id }) => id.startsWith(`${category}/`)).flatMap(entry),
    ]),
  ].join("\n\n");
}

function entry(rule: Rule): string[] {
  const { id, severity, summary, explanation = "", example, toolOutput } = rule;
  return [
    `### ${id}`,
    `_${severity}_: ${summary}`,
    explanation,
    ...(example ? exampleBlocks(rule, example) : []),
    ...(toolOutput ? ["Without podls, you would see:", fenced("text", toolOutput.join("\n"))] : []),
  ];
}

function exampleBlocks(rule: Rule, { given = "", settings, files = {}, wrong, right }: Example): string[] {
  const half = (label: string, content: Example["wrong"]) =>
    fileBlocks(filesOfHalf(rule, content), (path) =>
      typeof content === "string" ? `${label}:` : `${label}, in \`${path}\`:`,
    );
  return [
    given,
    settings ? `With the settings \`${JSON.stringify(settings)}\`.` : "",
    ...fileBlocks(files, (path) => `Given \`${path}\`:`),
    ...half("Wrong", wrong),
    ...half("Right", right),
  ];
}

function fileBlocks(files: ExampleFiles, heading: (path: string) => string): string[] {
  return Object.entries(files).flatMap(([path, content]) => {
    if (isDescribed(content)) return [heading(path), content.description];
    if (typeof content !== "string")
      return [heading(path), Object.entries(content).map(targetItem).join("\n")];
    const language = LANGUAGES.find(([pattern]) => pattern.test(path))?.[1] ?? "text";
    return content === "" ? [] : [heading(path), fenced(language, dedent(content))];
  });
}

function targetItem([name, target]: [string, XcodeTargetSketch]): string {
  const settings = Object.entries({ Debug: target.debug, Release: target.release }).flatMap(
    ([configuration, values = {}]) =>
      Object.entries(values).map(([key, value]) => `sets \`${key} = ${value}\` in ${configuration}`),
  );
  const facts = [
    ...(target.embeds ? [`embeds ${listOf([...target.embeds])}`] : []),
    ...(target.xcconfig ? [`is based on \`${target.xcconfig}\``] : []),
    ...Object.entries(target.packages ?? {}).map(
      ([product, url]) => `links the product ${product} of \`${url}\``,
    ),
    ...settings,
  ];
  const subject = `- The ${target.type ?? "application"} target ${name}`;
  return facts.length > 0 ? `${subject} ${listOf(facts)}.` : `${subject}.`;
}

/** Prettier would otherwise correct the JSON and YAML of a wrong example. */
function fenced(language: string, text: string): string {
  const guard = ["json", "yaml"].includes(language) ? "<!-- prettier-ignore -->\n" : "";
  return `${guard}\`\`\`${language}\n${text}\n\`\`\``;
}
