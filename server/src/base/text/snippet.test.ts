import { expect, test } from "vitest";
import { snippetAsText } from "./snippet.js";

test.each([
  ["pod '${1:Name}'$0", "pod 'Name'"],
  ["${1:a ${2:b}} { ${3} }", "a b {  }"],
  [":${1|ios,osx|}", ":ios"],
  ['"#{s.version\\}" \\$1 \\\\', '"#{s.version}" $1 \\'],
])("%s", (snippet, text) => expect(snippetAsText(snippet)).toBe(text));
