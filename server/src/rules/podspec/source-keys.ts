import { listOf } from "../../base/text/words.js";
import { entriesOf } from "../../manifests/statement.js";
import { SOURCE_KEYS } from "../../schema/podspec/index.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeKey, suggest } from "../suggestions.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";

const PRIMARY = SOURCE_KEYS.filter(({ companions }) => companions);

export const sourceKeys = defineRule({
  id: "podspec/source-keys",
  severity: "warning",
  summary: "`source` names no way to download the pod, or several, or has a key that does not go with it.",
  explanation: "`:path`, which Flutter's template uses, is fine for a pod that is never published.",
  example: {
    wrong: "s.source = { :http => 'https://example.com/Kit.zip', :tag => '1.0.0' }",
    right: "s.source = { :http => 'https://example.com/Kit-1.0.0.zip' }",
  },
  toolOutput: [
    "Missing primary key for `source` attribute",
    "Incompatible `{keys}` key(s) with `{key}` primary key",
    "Incompatible `{keys}` keys for `source` attribute",
  ],
  on: podspecs,

  *check(podspec) {
    for (const source of assignmentsOf(podspec, "source")) {
      const entries = entriesOf(source);
      const [primary, other] = PRIMARY.filter(({ name }) => entries.some((entry) => entry.name === name));
      if (entries.length > 0 && !primary) {
        const keys = listOf(
          PRIMARY.map(({ name }) => `:${name}`),
          "or",
        );
        yield {
          onlyForPublishing: true,
          at: source.at,
          message: `To be published, the pod needs a source with ${keys}.`,
        };
      } else if (primary && other) {
        yield {
          onlyForPublishing: true,
          at: source.at,
          message: `The source has both :${primary.name} and :${other.name}. Keep one.`,
        };
      } else if (primary) {
        for (const entry of entries) {
          if (
            entry.name === undefined ||
            entry.name === primary.name ||
            primary.companions?.includes(entry.name)
          )
            continue;
          const { meant, question } = suggest(entry.name, primary.companions ?? [], ":");
          const message = `:${entry.name} does not go with :${primary.name}.${question}`;
          yield {
            onlyForPublishing: true,
            at: entry.key.at,
            message,
            fixes: changeKey(podspec.text, entry, meant),
          };
        }
      }
    }
  },
});
