import type { DocumentFormattingParams, Range, ServerCapabilities } from "vscode-languageserver";
import type { Session } from "./session.js";

export function serveFormatting(session: Session): ServerCapabilities {
  const handler = session.forFile(
    async (file, document, { options, range }: DocumentFormattingParams & { range?: Range }) => {
      const { format } = await import("../features/formatting/index.js");
      const edits = format(file, options.insertSpaces ? " ".repeat(options.tabSize) : "\t")?.map((edit) =>
        document.editOf(edit),
      );
      return edits?.filter(
        ({ range: { start } }) => !range || (range.start.line <= start.line && start.line <= range.end.line),
      );
    },
  );
  session.connection.onDocumentFormatting(handler);
  session.connection.onDocumentRangeFormatting(handler);
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
}
