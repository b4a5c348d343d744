import { insert, replace } from "../../base/text/span.js";
import { kindOf, truthOf } from "../../manifests/certainty.js";
import { entriesOf, entryNamed, textOf } from "../../manifests/statement.js";
import { option } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { variableOf } from "./add-attribute.js";
import { assignmentsOf, certainAttribute } from "../../manifests/podspec/assignments.js";

export const gitTag = defineRule({
  id: "podspec/git-tag",
  severity: "warning",
  summary: "A git source has no tag, or one that does not contain the pod's version.",
  explanation: "Users would get code that does not match the version. A `:commit` of `HEAD` is an error.",
  example: {
    wrong: "s.source = { :git => 'https://example.com/Kit.git' }",
    right: "s.source = { :git => 'https://example.com/Kit.git', :tag => s.version.to_s }",
  },
  toolOutput: [
    "Git sources should specify a tag",
    "The version should be included in the Git tag",
    "The commit of a Git source cannot be `HEAD`",
  ],
  on: podspecs,

  *check(podspec) {
    for (const source of assignmentsOf(podspec, "source")) {
      const { spec } = source;
      const [git, tag, commit] = ["git", "tag", "commit"].map((key) => entryNamed(source, key));
      if (!git || !truthOf(git.value)) continue;
      if (commit && /head/i.test(textOf(commit.value) ?? "")) {
        yield {
          at: commit.value.at,
          severity: "error",
          message: "A pod's :commit cannot be HEAD. Give a tag or a commit's hash.",
        };
      }
      const written = certainAttribute(spec, "version");
      const variable = written && written.at.start < source.at.start ? variableOf(spec) : undefined;
      if (!tag || kindOf(tag.value) === "nil") {
        const last = entriesOf(source).at(-1)?.pair;
        const added = variable && last && !tag && option("tag", `${variable}.version.to_s`, last.style);
        const fixes =
          last && added ? [{ title: `Add ${added}`, edits: [insert(last.end, `, ${added}`)] }] : [];
        yield {
          onlyForPublishing: true,
          at: git.key.at,
          fixes,
          message: "The git source has no :tag, so a version does not always mean the same code.",
        };
        continue;
      }
      const [version, name] = [textOf(written), textOf(tag.value)];
      if (version === undefined || name === undefined || name.includes(version)) continue;
      const ruby = name.startsWith("v") ? `"v#{${variable}.version}"` : `${variable}.version.to_s`;
      yield {
        onlyForPublishing: true,
        at: tag.value.at,
        message: `The tag ${name} does not contain the pod's version, ${version}.`,
        fixes:
          variable && tag.value.node
            ? [{ title: `Change to ${ruby}`, edits: [replace(tag.value.node, ruby)] }]
            : [],
      };
    }
  },
});
