import { inlineCode } from "../../base/text/markdown.js";
import { listOf } from "../../base/text/words.js";
import { type Bound, parseConstraint } from "../../pragmas/composer-constraint.js";

/** Explains a Composer constraint in Markdown paragraphs. Returns none if it is not valid. */
export function explainConstraint(text: string): string[] {
  const constraint = parseConstraint(text);
  if (constraint.invalid !== undefined) return [];
  const { alternatives, stability, alias } = constraint;

  const ranges = alternatives.map((bounds) => listOf(bounds.map(phrase)) || "any version");
  const paragraphs = [`${inlineCode(text)} allows ${ranges.join(", or ")}.`];
  if (stability) {
    const flag = inlineCode(`@${stability}`);
    paragraphs.push(`${flag} allows ${STABILITIES[stability.toLowerCase()]}.`);
  }
  if (alias) paragraphs.push(`Other packages see it as version ${inlineCode(alias)}.`);
  if (/^~v?\d+\.\d+$/.test(text)) {
    paragraphs.push(
      `Unlike npm's, this tilde lets the minor version rise. ${inlineCode(`${text}.0`)} would not.`,
    );
  } else if (/^v?\d+(?:\.\d+)?$/.test(text)) {
    paragraphs.push(
      `Unlike in npm, this is one version. ${inlineCode(`${text}.*`)} allows the whole series.`,
    );
  }
  return paragraphs;
}

const OPERATORS: Record<Bound["operator"], string> = {
  "=": "exactly",
  "!=": "anything but",
  "<": "below",
  "<=": "at most",
  ">": "above",
  ">=": "at least",
};

const STABILITIES: Record<string, string> = {
  stable: "only stable releases",
  rc: "release candidates too",
  beta: "betas and release candidates too",
  alpha: "alphas, betas and release candidates too",
  dev: "development versions and all pre-releases too",
};

function phrase({ operator, version, isBranch, commit }: Bound): string {
  if (!isBranch || operator !== "=") return `${OPERATORS[operator]} ${inlineCode(version)}`;
  const branch = inlineCode(version.replace(/^dev-|[.-]?dev$/i, ""));
  return `the branch ${branch}${commit ? ` at commit ${inlineCode(commit)}` : ""}`;
}
