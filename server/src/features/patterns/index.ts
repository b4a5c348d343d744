import { inlineCode } from "../../base/text/markdown.js";
import { touches } from "../../base/text/span.js";
import { counted } from "../../base/text/words.js";
import { hasOwnFiles, matchesOf, patternsIn } from "../../manifests/patterns/files.js";
import { patternPitfall } from "../../manifests/patterns/match.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import type { FeatureProvider } from "../feature.js";

const MAX_LISTED = 20;

/** Hover on a file pattern lists what it matches. */
export const patternProvider: FeatureProvider = {
  kinds: ["podspec", "podspec-json"],

  hover({ project, path, offset }) {
    const podspec = podspecAt(project, path);
    const statement = podspec?.statements.find(
      ({ attribute, args }) => attribute?.filePatterns && args[0] && touches(args[0].at, offset),
    );
    const patterns = patternsIn(statement?.args[0]).filter(({ at }) => touches(at, offset));
    const texts = patterns.flatMap(({ value }) => (value.kind === "string" ? value.text : []));
    if (
      !podspec ||
      !statement?.attribute ||
      !patterns[0] ||
      texts.length === 0 ||
      !hasOwnFiles(project, podspec)
    )
      return undefined;

    const lists = texts.map((text) => matchesOf(project, podspec, text, statement.attribute?.name ?? ""));
    if (lists.includes(undefined)) return undefined;
    const files = [...new Set(lists.flatMap((list) => list ?? []))];
    const trap = texts.map(patternPitfall).find(Boolean);
    const items = files.slice(0, MAX_LISTED).map((file) => `- ${inlineCode(file)}`);
    const more = files.length > MAX_LISTED ? [`- and ${files.length - MAX_LISTED} more`] : [];
    const heading = files.length > 0 ? `Matches ${counted(files.length, "file")}:\n` : "Matches no file.";
    const markdown = [heading, ...items, ...more, ...(trap ? ["", trap.replaceAll("*", "\\*")] : [])].join(
      "\n",
    );
    return { span: patterns[0].at, markdown };
  },
};
