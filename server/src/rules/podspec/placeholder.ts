import { entriesOf, entryNamed, type LocatedValue, textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";

/** These are the texts that `pod spec create` and `pod lib create` leave to be filled in. */
const PLACEHOLDERS = new Map<
  string,
  { text: string; isError?: boolean; part?: (whole: LocatedValue) => LocatedValue | undefined }
>([
  ["summary", { text: "A short description of" }],
  ["homepage", { text: "http://EXAMPLE" }],
  ["social_media_url", { text: "https://twitter.com/EXAMPLE" }],
  ["readme", { text: "https://www.example.com/README" }],
  ["changelog", { text: "https://www.example.com/CHANGELOG" }],
  [
    "license",
    { text: "(example)", isError: true, part: (whole) => entryNamed(whole, "type")?.value ?? whole },
  ],
  ["source", { text: "http://EXAMPLE", isError: true, part: (whole) => entryNamed(whole, "git")?.value }],
  [
    "authors",
    {
      text: "YOUR EMAIL HERE",
      isError: true,
      part: (whole) => entriesOf(whole).find(({ name }) => name === "YOUR NAME HERE")?.value,
    },
  ],
]);

export const placeholder = defineRule({
  id: "podspec/placeholder",
  severity: "warning",
  summary: "An attribute still has the text of CocoaPods' template.",
  explanation: "For `license`, `source` and `authors` it is an error.",
  example: {
    wrong: "s.summary = 'A short description of Kit.'",
    right: "s.summary = 'Draws charts from CSV files.'",
  },
  toolOutput: [
    "The summary is not meaningful",
    "not been updated from default",
    "has not been updated from the default",
    "Sample license type",
    "The Git source still contains the example URL",
  ],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec, ...PLACEHOLDERS.keys())) {
      const { name } = assignment.attribute;
      const { text = "", isError, part } = PLACEHOLDERS.get(name) ?? {};
      const written = part ? part(assignment) : assignment;
      if (!written || !textOf(written)?.includes(text)) continue;
      yield {
        at: written.at,
        severity: isError ? "error" : "warning",
        onlyForPublishing: !isError,
        message: `${name} still has the template's “${text}”. Replace it with your own.`,
      };
    }
  },
});
