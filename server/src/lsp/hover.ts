import type { ServerCapabilities } from "vscode-languageserver";
import { hover } from "../features/index.js";
import { toMarkup } from "./markup.js";
import type { Session } from "./session.js";

export function serveHover(session: Session): ServerCapabilities {
  // Hovers were Markdown before clients could name a format.
  const formats = session.capabilities.textDocument?.hover?.contentFormat ?? ["markdown"];
  session.connection.onHover(
    session.forCursor(async (cursor, document) => {
      const found = hover(cursor, await session.analysis.providers());
      return found && { range: document.rangeOf(found.span), contents: toMarkup(found.markdown, formats) };
    }),
  );
  return { hoverProvider: true };
}
