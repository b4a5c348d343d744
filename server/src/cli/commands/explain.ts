import type { Store } from "../../base/query/store.js";
import { linesOf } from "../../base/text/line-index.js";
import { closestWord, didYouMean } from "../../base/text/words.js";
import { diagnosticsOf } from "../../rules/check.js";
import { RULES } from "../../rules/index.js";
import type { Rule } from "../../rules/rule.js";
import { type Command, ExitStatus, UsageError } from "../command.js";
import { textToExplain } from "../explain/input.js";
import { rulesMatching, xcodeVersionIn } from "../explain/matching.js";
import { type Explanation, explanationText } from "../explain/text.js";
import { collectFiles } from "../paths.js";
import { type Reported, toReported } from "../report/report.js";
import { eachFile, openSession, warnOfBrokenSettings } from "../session.js";
import { escapedJson, print } from "../terminal.js";

export const explain: Command = {
  flags: { format: { value: ["text", "json"], help: "How to report; text by default" } },

  async run(given) {
    const text = (await textToExplain(given.operands)).trim();
    if (text === "")
      throw new UsageError("give a finding's code or the output of a failed install or build.");
    const matches = rulesMatching(text, RULES);
    const rules = matches.map(({ rule }) => rule);

    const store = openSession({ ...given, operands: [] }, { xcode: xcodeVersionIn(text) });
    const kinds = [...new Set(rules.flatMap((rule) => rule.kinds))];
    const files = rules.length > 0 ? collectFiles(store.project, [], kinds) : [];
    warnOfBrokenSettings(store.project, files);
    const found = await findingsOf(store, files, rules);
    // Several causes may print the same words, and the likeliest is one that this project has.
    const explanations = matches
      .map((match) => ({ ...match, findings: found.filter(({ code }) => code === match.rule.id) }))
      .sort((a, b) => Number(b.findings.length > 0) - Number(a.findings.length > 0));

    if (given.value("format") === "json") print(escapedJson({ rules: explanations.map(toJson) }));
    else if (matches.length === 0) print(noMatch(text));
    else print(explanations.map((each) => explanationText(each, files.length)).join("\n\n\n"));
    return ExitStatus.fine;
  },
};

async function findingsOf(
  store: Store,
  files: readonly string[],
  rules: readonly Rule[],
): Promise<Reported[]> {
  const findings: Reported[] = [];
  for (const path of eachFile(store, files)) {
    const diagnostics = await store.settle((project) => diagnosticsOf(project, path, rules));
    findings.push(...diagnostics.map((each) => toReported(each, (file) => linesOf(store.project, file))));
  }
  return findings;
}

function toJson({ rule: { id, severity, summary, explanation }, wording, findings }: Explanation): object {
  const diagnostics = findings.map((it) => ({
    ...it.place,
    severity: it.severity,
    code: it.code,
    message: it.message,
  }));
  return { code: id, severity, summary, explanation, matches: wording, diagnostics };
}

function noMatch(text: string): string {
  if (!/^[a-z]{1,20}\/[a-z\d-]{1,60}$/.test(text))
    return "No rule of podls matches this text. podls check may still find the cause.";
  const meant = closestWord(
    text,
    RULES.map(({ id }) => id),
  );
  return `No rule has the code ${text}.${didYouMean(meant)}`;
}
