import { codeBlock, inlineCode, plainText, webLink } from "../../base/text/markdown.js";
import { type Span, touches } from "../../base/text/span.js";
import { packageNameFault } from "../../pragmas/composer-name.js";
import { describeVariable, expandDepdir, variablesIn } from "../../pragmas/depdir.js";
import { entriesOf, isSound, type Pragma, runModeOf, type Script, scriptAt } from "../../pragmas/script.js";
import { INI_SETTINGS, platformPackage, PRAGMAS, RUN_MODES, type Term } from "../../pragmas/vocabulary.js";
import type { Cursor, Hover } from "../feature.js";
import { explainConstraint } from "./constraint-text.js";

export function hoverPragma({ project, path, offset }: Cursor): Hover | undefined {
  const script = scriptAt(project, path);
  const pragma = script?.pragmas.find((it) => touches(it, offset));
  if (!script || !pragma) return undefined;
  if (touches(pragma.head, offset)) return hover(pragma.head, aboutPragma(pragma));
  if (pragma.isCorrupt) return undefined;

  switch (pragma.name) {
    case "require":
      return requirement(pragma, offset);
    case "ini": {
      const key = entriesOf(pragma).find((entry) => touches(entry.key, offset))?.key;
      return key && hover(key, about(key.text, INI_SETTINGS.get(key.text)));
    }
    case "depdir":
      return depdir(script, pragma, offset);
    case "ttl": {
      const duration = plainText(pragma.rest.text);
      if (!isSound(pragma) || !touches(pragma.rest, offset)) return undefined;
      return hover(pragma.rest, [`Pogo installs the packages afresh on the first run after ${duration}.`]);
    }
    case "run":
      return runMode(script, pragma, offset);
  }
}

function aboutPragma({ name, start, comment }: Pragma): string[] {
  const paragraphs = [...about(`#!${name}`, PRAGMAS[name]), codeBlock(PRAGMAS[name].example, "php")];
  if (start > comment.start)
    paragraphs.push("Pogo reads a pragma anywhere in a comment. To turn it off, remove the `!`.");
  return paragraphs;
}

function requirement(pragma: Pragma, offset: number): Hover | undefined {
  const entry = entriesOf(pragma).find((it) => touches(it, offset));
  if (!entry) return undefined;
  const { key, value } = entry;
  const range = value.kind === "scalar" ? explainConstraint(value.text) : [];
  if (touches(value, offset)) return hover(value, range);
  if (!touches(key, offset) || packageNameFault(key.text)) return undefined;

  const platform = platformPackage(key.text);
  const identity = platform
    ? [...about(key.text, platform), "A platform package: Composer checks for it, but cannot install it."]
    : [
        `${inlineCode(key.text)}: ${webLink("see it on Packagist", `https://packagist.org/packages/${key.text}`)}`,
      ];
  return hover(key, [...identity, ...range]);
}

function depdir(script: Script, pragma: Pragma, offset: number): Hover | undefined {
  const folder = pragma.value;
  if (folder.kind !== "scalar" || folder.type !== "string" || !touches(folder, offset)) return undefined;
  const expansion = [
    "Pogo installs the packages in:",
    codeBlock(expandDepdir(folder.text, script.path), "text"),
  ];
  const variable = variablesIn(script, folder).findLast((it) => touches(it, offset));
  if (!variable) return hover(folder, expansion);
  return hover(variable, [...about(variable.text, describeVariable(variable.text)), ...expansion]);
}

function runMode(script: Script, pragma: Pragma, offset: number): Hover | undefined {
  const mode = runModeOf(pragma);
  const term = RUN_MODES.get(mode?.text ?? "");
  if (!mode || !term || !touches(mode, offset)) return undefined;
  const paragraphs = about(mode.text, term);
  if (mode.text === "local") {
    paragraphs.push(`For this file, that is \`${script.text.startsWith("#!/") ? "eval" : "require"}\`.`);
  }
  return hover(mode, [...paragraphs, `\`#!ini\` ${term.inProcess ? "is ignored" : "applies"} in this mode.`]);
}

function about(name: string, term: Term | undefined): string[] {
  if (!term) return [];
  const title = `${inlineCode(name)}: ${plainText(term.summary)}.`;
  return term.description ? [title, term.description] : [title];
}

function hover({ start, end }: Span, paragraphs: readonly string[]): Hover | undefined {
  return paragraphs.length > 0 ? { span: { start, end }, markdown: paragraphs.join("\n\n") } : undefined;
}
