import type { FileKind } from "../base/file-kind.js";
import type { Project } from "../base/query/project.js";
import type { Severity } from "../base/settings/settings.js";
import type { Location } from "../base/text/span.js";
import type { Package } from "../frameworks/packages.js";
import type { Fix } from "../edits/fix.js";
import type { Site } from "../manifests/certainty.js";
import type { Reach } from "../ruby/evaluator/evaluation.js";
import { allowForDoubt, type RatedFinding } from "./doubt.js";
import type { Example } from "./example.js";

export interface Rule {
  /** The code has the form `category/kebab-name`, and is stable once released. */
  readonly id: string;
  readonly severity: Severity;
  /** This tells the rule reference what is found, in one sentence of Markdown. */
  readonly summary: string;
  /** This tells the rule reference what CocoaPods does about it, and what to do. */
  readonly explanation?: string;
  readonly example: Example;
  /**
   * The key words of what CocoaPods, Ruby or Xcode prints for this problem, one entry for each wording.
   * Each is an exact piece of one line of output, in which a `{placeholder}` stands for a name or version.
   */
  readonly toolOutput?: readonly string[];
  /** Only `pod lib lint` checks this: `pod install` lets it pass, even in a local podspec. */
  readonly isLintOnly?: boolean;
  readonly kinds: readonly FileKind[];
  /** Rules that run together on one file may share `inputs`, so that each input is read once. */
  run(project: Project, path: string, inputs?: Map<unknown, unknown>): Iterable<Finding>;
}

export interface Finding {
  /**
   * Give the `at` of the statement, value or failure concerned. It tells whether that code runs and whether that value
   * is certain, and the finding is toned down or dropped to match. One outside the file being checked is not shown.
   */
  readonly at: Site;
  /** The message is plain text. It names the thing concerned, what is wrong and what to do. */
  readonly message: string;
  /** This replaces the rule's own severity. */
  readonly severity?: Severity;
  readonly fixes?: readonly Fix[];
  readonly related?: readonly { readonly at: Location; readonly message: string }[];
  /** Needed only where the finding depends on other code than that at `at`. */
  readonly reach?: Reach;
  /** The npm or pub packages that cause it. */
  readonly packages?: readonly Package[];
  /** The code is shown struck through. */
  readonly obsolete?: boolean;
  /** It matters only to someone who publishes the pod to a spec repo. */
  readonly onlyForPublishing?: boolean;
  /** It lies in a part of a podspec that a Podfile need not use, such as a subspec, and stops only installs that do. */
  readonly onlyIfUsed?: boolean;
}

/** An input is what a rule looks at, and the files that have one. */
export interface RuleInput<T> {
  readonly kinds: readonly FileKind[];
  read(project: Project, path: string): T | undefined;
  /** May change each finding, or drop it. */
  adjustFinding?(input: T, finding: RatedFinding): RatedFinding | undefined;
}

interface RuleDefinition<T> extends Omit<Rule, "kinds" | "run"> {
  readonly on: RuleInput<T>;
  check(input: T, project: Project): Iterable<Finding>;
}

/**
 * This limits the findings of one rule in one file, since the suggestion or fix of each may cost a search of the
 * whole file.
 */
const MAX_FINDINGS = 500;
const NO_MORE = `After ${MAX_FINDINGS} findings of this kind in one file, podls looks no further.`;

export function defineRule<T>({ on, check, ...description }: RuleDefinition<T>): Rule {
  return {
    ...description,
    kinds: on.kinds,
    run(project, path, inputs = new Map()) {
      if (!inputs.has(on)) inputs.set(on, on.read(project, path));
      const input = inputs.get(on) as T | undefined;
      const findings: Finding[] = [];
      if (input === undefined) return findings;
      let count = 0;
      for (const found of check(input, project)) {
        if (++count > MAX_FINDINGS) break;
        const finding = count < MAX_FINDINGS ? found : { ...found, message: `${found.message} ${NO_MORE}` };
        const rated = { ...finding, severity: finding.severity ?? description.severity };
        const adjusted = on.adjustFinding ? on.adjustFinding(input, rated) : rated;
        const allowed = adjusted && allowForDoubt(adjusted);
        if (allowed) findings.push(allowed);
      }
      return findings;
    },
  };
}
