// The commands that code actions name, and that the server runs itself.

import { LSPErrorCodes, ResponseError, type ServerCapabilities } from "vscode-languageserver";
import { fileKindOf } from "../base/file-kind.js";
import { CONVERT_COMMAND } from "./custom-protocol.js";
import { APPLY_EDIT, applyPendingEdit } from "./edit-command.js";
import type { Session } from "./session.js";
import { convertWithPreview } from "./swiftpm.js";

export function serveCommands(session: Session): ServerCapabilities {
  const { connection, capabilities } = session;
  const takesLiterals = capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  const appliesEdits = !takesLiterals && capabilities.workspace?.applyEdit;
  connection.onExecuteCommand(({ command, arguments: [argument] = [] }) => {
    if (command === APPLY_EDIT && appliesEdits) return applyPendingEdit(session, argument);
    if (command === CONVERT_COMMAND) return convert(session, argument);
    return new ResponseError(LSPErrorCodes.RequestFailed, `There is no command ${command}.`);
  });
  return { executeCommandProvider: { commands: [...(appliesEdits ? [APPLY_EDIT] : []), CONVERT_COMMAND] } };
}

function convert(session: Session, uri: unknown): Promise<unknown> | ResponseError {
  const path = typeof uri === "string" ? session.documents.withUri(uri)?.path : undefined;
  if (!path || !fileKindOf(path)?.startsWith("podspec"))
    return new ResponseError(LSPErrorCodes.RequestFailed, "Only a podspec can be converted.");
  return session.guarded(`converting ${path}`, () => convertWithPreview(session, path));
}
