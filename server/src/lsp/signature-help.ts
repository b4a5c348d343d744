import type { ServerCapabilities } from "vscode-languageserver";
import { toMarkup } from "./markup.js";
import type { Session } from "./session.js";

export function serveSignatureHelp(session: Session): ServerCapabilities {
  const formats = session.capabilities.textDocument?.signatureHelp?.signatureInformation?.documentationFormat;
  const markup = (markdown: string | undefined) =>
    markdown === undefined ? undefined : toMarkup(markdown, formats);
  session.connection.onSignatureHelp(
    session.forCursor(async (cursor) => {
      const { signatureAt } = await import("../features/dsl/signature.js");
      const found = signatureAt(cursor);
      if (!found) return undefined;
      const parameters = found.parameters.map(({ label, summary }) => ({
        label,
        documentation: markup(summary),
      }));
      const signature = { label: found.label, documentation: markup(found.summary), parameters };
      return { signatures: [signature], activeSignature: 0, activeParameter: found.active };
    }),
  );
  return { signatureHelpProvider: { triggerCharacters: ["(", ","] } };
}
