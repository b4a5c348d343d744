// A client without support for code action literals takes only commands, so the server applies the edit.

import {
  type CodeAction,
  type Command,
  LSPErrorCodes,
  ResponseError,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Document } from "./document.js";
import type { Session } from "./session.js";

export const APPLY_EDIT = "podls.applyEdit";

/** An edit, and the version of the document for which it was made. */
interface PendingEdit {
  readonly title: string;
  readonly uri: string;
  readonly version?: number;
  readonly edit: WorkspaceEdit;
}

/** The commands that do what the actions do, leaving out edits if the client cannot apply them. */
export function toCommands(session: Session, { uri, version }: Document, actions: CodeAction[]): Command[] {
  return actions.flatMap(({ title, edit, command }) => {
    if (!edit || !session.capabilities.workspace?.applyEdit) return command ?? [];
    const pending: PendingEdit = { title, uri, version, edit };
    return { title, command: APPLY_EDIT, arguments: [pending] };
  });
}

export async function applyPendingEdit(
  { connection, documents }: Session,
  pending: PendingEdit | undefined,
): Promise<ResponseError | null> {
  if (!pending?.uri) return new ResponseError(LSPErrorCodes.RequestFailed, `${APPLY_EDIT} takes an edit.`);
  if (documents.withUri(pending.uri)?.version !== (pending.version ?? undefined))
    return new ResponseError(LSPErrorCodes.ContentModified, "The file has changed. Choose the fix again.");
  await connection.workspace.applyEdit({ label: pending.title, edit: pending.edit });
  return null;
}
