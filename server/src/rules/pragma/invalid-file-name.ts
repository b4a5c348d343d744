import { basename } from "pathe";
import { locate } from "../../base/text/span.js";
import { hasPogoShebang } from "../../pragmas/detect.js";
import { defineRule } from "../rule.js";
import { pogoScript } from "./inputs.js";

export const invalidFileName = defineRule({
  id: "pragma/invalid-file-name",
  severity: "error",
  summary: "A Pogo script's file name has uppercase letters.",
  explanation:
    "Pogo names the script's Composer project after the file, and Composer rejects uppercase letters in a project's name. Rename the file.",
  example: {
    wrong: { "Deploy.php": "#!require symfony/yaml: ^6.4" },
    right: { "deploy.php": "#!require symfony/yaml: ^6.4" },
  },
  on: pogoScript,

  *check({ path, text, pragmas }) {
    const name = basename(path);
    const shebang = hasPogoShebang(text) ? { start: 0, end: text.search(/[\r\n]|$/) } : undefined;
    const span = shebang ?? pragmas[0]?.head;
    if (!span || !/[A-Z]/.test(name)) return;
    yield {
      at: locate(path, span),
      message: `Pogo names its Composer project after ${name}, and Composer rejects uppercase letters. Rename the file to ${name.toLowerCase()}.`,
    };
  },
});
