import { LSPErrorCodes, ResponseError, type ServerCapabilities, type TextEdit } from "vscode-languageserver";
import type { Refusal } from "../features/navigation/rename.js";
import type { Session } from "./session.js";
import { manifestsOf } from "./workspace-files.js";

const loadReferences = () => import("../features/navigation/references.js");
const loadRename = () => import("../features/navigation/rename.js");

export function serveReferences(session: Session): ServerCapabilities {
  const { connection, documents } = session;
  const manifests = (): string[] => manifestsOf(session);
  const refuse = ({ refusal }: Refusal) => new ResponseError<void>(LSPErrorCodes.RequestFailed, refusal);

  connection.onReferences(
    session.forCursor(async (cursor, _, { context }) => {
      const { referencesTo, referentAt } = await loadReferences();
      const referent = referentAt(cursor);
      const found = referent && referencesTo(cursor, referent, manifests);
      return found
        ?.filter(({ isDeclaration }) => context.includeDeclaration || !isDeclaration)
        .map((each) => documents.locationOf(each));
    }),
  );
  connection.onDocumentHighlight(
    session.forCursor(async (cursor, document) => {
      const { referencesTo, referentAt } = await loadReferences();
      const referent = referentAt(cursor);
      const found = referent && referencesTo(cursor, referent, () => []);
      return found
        ?.filter(({ path }) => path === cursor.path)
        .map((span) => ({ range: document.rangeOf(span) }));
    }),
  );
  connection.onPrepareRename(
    session.forCursor(async (cursor, document) => {
      const { prepareRename } = await loadRename();
      const span = prepareRename(cursor);
      return "refusal" in span ? refuse(span) : document.rangeOf(span);
    }),
  );
  connection.onRenameRequest(
    session.forCursor(async (cursor, _, { newName }) => {
      const { rename } = await loadRename();
      const edits = rename(cursor, newName, manifests);
      if ("refusal" in edits) return refuse(edits);
      const changes: Record<string, TextEdit[]> = {};
      for (const edit of edits) {
        const { uri, range } = documents.locationOf(edit);
        (changes[uri] ??= []).push({ range, newText: edit.text });
      }
      return { changes };
    }),
  );
  const canPrepare = session.capabilities.textDocument?.rename?.prepareSupport;
  return {
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: canPrepare ? { prepareProvider: true } : true,
  };
}
