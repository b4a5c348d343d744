import { expect, test } from "vitest";
import { applyEdits } from "../../base/text/span.js";
import { memoryProject } from "../../testing/memory-project.js";
import { openFile } from "../index.js";
import { format } from "./index.js";

function formatted(text, unit = "  ") {
  const edits = format(openFile(memoryProject({ "/Podfile": text }), "/Podfile"), unit);
  return edits && applyEdits(text, edits);
}

const TIDY = `# Top
target 'A' do
  # Why
  pod 'A', :git => 'u',
           :tag => '1'

  if a
    pod 'B'
  elsif b
    pod 'C'
  else
    case c
    when 1
      pod 'D'
    end
  end
end
def f
  g
rescue
  h
end
`;

test("fixes indentation and trailing space, and then changes nothing", () => {
  const messy = TIDY.replace(/^ +(?=[^ :])/gm, "")
    .replace("           :tag", "         :tag")
    .replace("'B'", "'B'  ")
    .replace("# Top", "  # Top");
  expect(formatted(messy)).toBe(TIDY);
  expect(formatted(TIDY)).toBe(TIDY);
});

test("keeps line ends, and takes tabs", () => {
  expect(formatted("target 'A' do \r\npod 'A'\r\n  end\r\n", "\t")).toBe(
    "target 'A' do\r\n\tpod 'A'\r\nend\r\n",
  );
});

test("leaves heredocs and long strings alone", () => {
  expect(formatted("if a\nx = <<-T\n text  \n   T\ny = 'a \n b'\nend\n")).toBe(
    "if a\n  x = <<-T\n text  \n   T\n  y = 'a \n b'\nend\n",
  );
});

test("declines on a syntax error", () => expect(formatted("target 'A' do\npod 'A'\n")).toBeUndefined());
