import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "syntax/unreadable-file" };
const failing = (problem) => ({ ...options, contents: { "/Podfile": { problem } } });

test("reports binary data", () =>
  checkDiagnostics(
    failing("binary"),
    `

^ error syntax/unreadable-file: Podfile holds binary data, or text in an encoding such as UTF-32. Save it as UTF-8 text.
`,
  ));

test("reports missing permissions", () =>
  checkDiagnostics(
    failing("denied"),
    `

^ error syntax/unreadable-file: Podfile cannot be opened. Check its permissions.
`,
  ));

test("reports something other than a file", () =>
  checkDiagnostics(
    failing("not-a-file"),
    `

^ error syntax/unreadable-file: Podfile is a folder, a device or a pipe. It must be a text file.
`,
  ));

test("leaves a large file to syntax/file-too-large", () => checkDiagnostics(failing("too-large"), "pod 'A'"));
