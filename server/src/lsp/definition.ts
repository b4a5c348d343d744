import type { Location, LocationLink, ServerCapabilities } from "vscode-languageserver";
import { define } from "../features/index.js";
import type { Session } from "./session.js";

export function serveDefinition(session: Session): ServerCapabilities {
  const takesLinks = session.capabilities.textDocument?.definition?.linkSupport;
  session.connection.onDefinition(
    session.forCursor(async (cursor, document): Promise<Location[] | LocationLink[] | undefined> => {
      const found = define(cursor, await session.analysis.providers());
      if (!found) return undefined;
      const { uri, range } = session.documents.locationOf(found.target);
      if (!takesLinks) return [{ uri, range }];
      const originSelectionRange = document.rangeOf(found.origin);
      return [{ originSelectionRange, targetUri: uri, targetRange: range, targetSelectionRange: range }];
    }),
  );
  return { definitionProvider: true };
}
