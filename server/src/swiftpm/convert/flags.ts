// What each compiler or linker flag becomes in a manifest.

import type { Setting } from "./package.js";

export type Translation =
  | { readonly setting: Setting }
  | { readonly standard: string }
  /** Leaving it out changes nothing that matters. */
  | { readonly needless: string }
  | { readonly lost: string };

const STANDARD = /^-std=((?:c|gnu)(?:89|90|99|11|17|18|2x)|(?:c|gnu)\+\+(?:98|03|11|14|17|20|2b))$/;
const MACRO = /^-D([A-Za-z_]\w*(?:=.*)?)$/s;
const BUILD_VARIABLE = /\$[({\w]/;

/** Splits as Xcode does, without `$(inherited)`. */
export function wordsOf(text: string): string[] {
  const words = text.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|[^\s\\])+/gs) ?? [];
  return words
    .map((word) =>
      word.replace(
        /\\(.)|"((?:\\.|[^"\\])*)"|'([^']*)'/gs,
        (_, escaped?: string, double?: string, single?: string) =>
          escaped ?? single ?? (double ?? "").replace(/\\(["\\])/g, "$1"),
      ),
    )
    .filter((word) => word !== "" && !/^\$[({]inherited[)}]$/.test(word));
}

export function cFlags(words: readonly string[]): Translation[] {
  return joined(words, ["-D"]).flatMap((flag): Translation | [] => {
    const macro = MACRO.exec(flag)?.[1];
    if (macro && !BUILD_VARIABLE.test(macro)) return { setting: { tool: "c", kind: "define", value: macro } };
    const standard = STANDARD.exec(flag.replace("++0x", "++11").replace("++1z", "++17"))?.[1];
    if (standard) return { standard };
    // Reference counting is settled file by file, before this.
    if (/^-f(no-)?objc-arc$/.test(flag)) return [];
    return /^-(W(?!l,)|w$|O\w?$|g$|fmodules$|stdlib=libc\+\+$)/.test(flag)
      ? { needless: flag }
      : { lost: flag };
  });
}

export function swiftFlags(words: readonly string[]): Translation[] {
  const setting = (kind: Setting["kind"], value: string): Translation => ({
    setting: { tool: "swift", kind, value },
  });
  return joined(words, ["-D", "-Xcc", "-enable-upcoming-feature", "-enable-experimental-feature"]).map(
    (flag) => {
      const condition = /^-D([A-Za-z_]\w*)$/.exec(flag)?.[1];
      if (condition) return setting("define", condition);
      const [, maturity, feature] = /^-enable-(upcoming|experimental)-feature (.+)$/.exec(flag) ?? [];
      if (feature)
        return setting(
          maturity === "upcoming" ? "enableUpcomingFeature" : "enableExperimentalFeature",
          feature,
        );
      if (flag === "-cxx-interoperability-mode=default") return setting("interoperabilityMode", "Cxx");
      return /^-(suppress-warnings|warnings-as-errors)$/.test(flag) ? { needless: flag } : { lost: flag };
    },
  );
}

export function linkerFlags(words: readonly string[]): Translation[] {
  return joined(words, ["-l", "-framework", "-weak_framework", "-Xlinker"]).map((flag) => {
    const [, framework, library] = /^-(?:framework (.+)|l(.+))$/.exec(flag) ?? [];
    const value = framework ?? library;
    if (!value || BUILD_VARIABLE.test(value)) return { lost: flag };
    return { setting: { tool: "linker", kind: framework ? "linkedFramework" : "linkedLibrary", value } };
  });
}

/** Joins each of `flags` with the word after it: directly if it is one letter, else with a space. */
function joined(words: readonly string[], flags: readonly string[]): string[] {
  const result: string[] = [];
  for (const word of words) {
    const last = result.at(-1) ?? "";
    if (flags.includes(last)) result[result.length - 1] = last.length === 2 ? last + word : `${last} ${word}`;
    else result.push(word);
  }
  return result;
}
