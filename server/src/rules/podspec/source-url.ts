import { entryNamed } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString } from "../suggestions.js";
import { assignmentsOf, certainText } from "../../manifests/podspec/assignments.js";

const GITHUB = /^([a-z][a-z\d+.-]*):\/\/(?:[^\s/@]*@)?([\w.-]*github\.com)(?::\d+)?(\/\S*)?$/i;

export const sourceUrl = defineRule({
  id: "podspec/source-url",
  severity: "warning",
  summary: "The source's URL uses SSH or plain HTTP, or is not the form that GitHub wants.",
  explanation: "`pod lib lint --private` accepts SSH.",
  on: podspecs,

  *check(podspec) {
    for (const source of assignmentsOf(podspec, "source")) {
      for (const key of ["git", "http"]) {
        const written = entryNamed(source, key)?.value;
        const url = certainText(written)?.slice(0, 2000);
        const fault = url === undefined ? undefined : key === "git" ? gitFault(url) : archiveFault(url);
        if (!written || !fault) continue;
        const fixes = changeString(podspec.text, written, fault.fixed);
        yield { at: written.at, reach: source.reach, onlyForPublishing: true, message: fault.message, fixes };
      }
    }
  },
});

interface Fault {
  readonly message: string;
  readonly fixed?: string;
}

function gitFault(url: string): Fault | undefined {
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
  const faults = [
    scheme?.toLowerCase() !== "https" && "start with https://",
    host.startsWith("www.") && "not have www",
    !url.endsWith(".git") && "end in .git",
  ].filter(Boolean);
  const fixed = `https://${host.replace(/^www\./, "")}${path.replace(/(\.git)?\/?$/, "")}.git`;
  return faults.length > 0 ? { message: `A GitHub URL should ${faults.join(" and ")}.`, fixed } : undefined;
}

function archiveFault(url: string): Fault | undefined {
  if (!/^(http|ftp):/i.test(url)) return undefined;
  return {
    message: "pod lib lint warns of an archive that is downloaded without encryption. Use https.",
    fixed: url.replace(/^\w+/, "https"),
  };
}
