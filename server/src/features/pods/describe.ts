import { plainText, webLink } from "../../base/text/markdown.js";
import { abridged } from "../../base/text/words.js";
import { deprecationOf } from "../../catalog/index.js";
import { factsOf } from "../../manifests/specification/facts.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { platformNamed } from "../../schema/platforms.js";
import { repositoryLinks } from "./links.js";

/** Describes a pod as Markdown. `facts` are further lines, already Markdown. */
export function describePod(
  spec: Spec,
  facts: readonly (string | undefined)[] = [],
  deprecation = deprecationOf(spec),
): string {
  const { summary, license, homepage, documentationUrl, changelog, sourceUrl } = factsOf(spec);
  const successor = deprecation?.successor;
  const platforms = spec.platforms.map((name) =>
    [platformNamed(name)?.display ?? name, spec.deploymentTarget(name)].join(" ").trim(),
  );
  const repository = repositoryLinks(sourceUrl ?? "");
  const links = [
    webLink("Homepage", homepage ?? ""),
    webLink("Documentation", documentationUrl ?? ""),
    webLink("Changelog", changelog ?? ""),
    repository.releases ?? repositoryLinks(homepage ?? "").releases,
    repository.source,
  ];
  return [
    `**${plainText(spec.name)}** ${plainText(spec.version ?? "")}`,
    deprecation && `**Deprecated**${successor ? ` in favor of ${plainText(abridged(successor, 200))}` : ""}`,
    summary && plainText(abridged(summary, 400)),
    plainText([license && abridged(license), ...platforms].filter(Boolean).join(" · ")),
    ...facts,
    links.filter(Boolean).join(" · "),
  ]
    .filter(Boolean)
    .join("\n\n");
}
