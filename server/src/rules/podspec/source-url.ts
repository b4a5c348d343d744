import { listOf } from "../../base/text/words.js";
import { entryNamed, textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString } from "../suggestions.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";

const GITHUB = /^([a-z][a-z\d+.-]*):\/\/(?:[^\s/@]*@)?([\w.-]*github\.com)(?::\d+)?(\/\S*)?$/i;

export const sourceUrl = defineRule({
  id: "podspec/source-url",
  severity: "warning",
  summary:
    "The source's URL uses SSH or plain HTTP, or is a GitHub URL in a form that the linter warns about.",
  explanation: "`pod lib lint --private` accepts SSH.",
  example: {
    wrong: "s.source = { :git => 'git@github.com:example/Kit.git', :tag => '1.0.0' }",
    right: "s.source = { :git => 'https://github.com/example/Kit.git', :tag => '1.0.0' }",
  },
  toolOutput: [
    "Git SSH URLs will NOT work for people behind firewalls",
    "Github repositories should not use `www` in their URL",
    "Github repositories should end in `.git`",
    "Github repositories should use an `https` link",
    "doesn't use the encrypted HTTPS protocol",
  ],
  on: podspecs,

  *check(podspec) {
    for (const source of assignmentsOf(podspec, "source")) {
      for (const key of ["git", "http"]) {
        const written = entryNamed(source, key)?.value;
        const url = textOf(written)?.slice(0, 2000);
        const problem = url === undefined ? undefined : key === "git" ? gitProblem(url) : archiveProblem(url);
        if (!written || !problem) continue;
        const fixes = changeString(podspec.text, written, problem.fixed);
        yield {
          at: written.at,
          onlyForPublishing: true,
          message: problem.message,
          fixes,
        };
      }
    }
  },
});

interface Problem {
  readonly message: string;
  readonly fixed?: string;
}

function gitProblem(url: string): Problem | undefined {
  const ssh = /\w@([\w.]+):(.*)/.exec(url);
  if (ssh) {
    const fixed = url.includes("://") ? undefined : `https://${ssh[1]}/${ssh[2]}`;
    return {
      message:
        "An SSH URL works only for people with a key for that server. Use https, unless the pod is private.",
      fixed,
    };
  }
  const [, scheme, host, path = ""] = GITHUB.exec(url) ?? [];
  if (!host) return undefined;
  const problems = [
    scheme?.toLowerCase() !== "https" && "start with https://",
    host.startsWith("www.") && "not have www",
    !url.endsWith(".git") && "end in .git",
  ].filter((problem) => problem !== false);
  const fixed = `https://${host.replace(/^www\./, "")}${path.replace(/(\.git)?\/?$/, "")}.git`;
  return problems.length > 0 ? { message: `A GitHub URL should ${listOf(problems)}.`, fixed } : undefined;
}

function archiveProblem(url: string): Problem | undefined {
  if (!/^(http|ftp):/i.test(url)) return undefined;
  return {
    message: "pod lib lint warns about an archive that is downloaded without encryption. Use https.",
    fixed: url.replace(/^\w+/, "https"),
  };
}
