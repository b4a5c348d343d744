// The plan for an app's move, and the conversion of a podspec. Both are loaded when they are first asked for.

import { dirname, join } from "pathe";
import {
  type CodeAction,
  CodeActionKind,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import { counted } from "../base/text/words.js";
import { lockfileOf } from "../manifests/neighbors.js";
import { podfileAt } from "../manifests/podfile/index.js";
import type { Conversion } from "../swiftpm/convert/index.js";
import { CONVERT_COMMAND, MIGRATION_REQUEST } from "./custom-protocol.js";
import type { Session } from "./session.js";

const WRITE = { title: "Write Package.swift" };

export function serveMigration(session: Session): ServerCapabilities {
  session.connection.onRequest(
    MIGRATION_REQUEST,
    session.forFile<{ textDocument: TextDocumentIdentifier }, Promise<string | undefined>>(
      async ({ path }) => {
        const { migrationChecklist } = await import("../features/swiftpm/checklist.js");
        const { project } = session.store;
        const podfile = podfileAt(project, path);
        const lockfile = podfile && lockfileOf(project, podfile);
        return lockfile && migrationChecklist(project, lockfile, podfile);
      },
    ),
  );
  return {};
}

export function conversionAction(uri: string): CodeAction {
  const title = "Convert to a Swift package (preview Package.swift)";
  return {
    title,
    kind: CodeActionKind.RefactorRewrite,
    command: { title, command: CONVERT_COMMAND, arguments: [uri] },
  };
}

/** Shows what would be written, and writes it if the user then agrees. No workspace edit could make the links. */
export async function convertWithPreview(session: Session, path: string): Promise<void> {
  const [{ convertPodspec }, { previewOf }, { createFiles, savePreview }] = await Promise.all([
    import("../swiftpm/convert/index.js"),
    import("../features/swiftpm/preview.js"),
    import("../workspace/create-files.js"),
  ]);
  const { store, connection } = session;
  const conversion = convertPodspec(store.project, path);
  const preview = join(store.project.machine.cacheDirectory, "preview", "Package.preview.swift");
  const failure = savePreview(preview, previewOf(store.project, path, conversion));
  if (failure)
    return refuse(session, `podls cannot save the preview in ${dirname(preview)}, because ${failure}.`);
  const isShown = await show(session, preview);

  const writable = () => convertPodspec(store.project, path, { isForWriting: true });
  const { manifest, additions, notes } = writable();
  if (!manifest) return refuse(session, notes[0]?.message);
  const question = `${summaryOf(conversion)}${isShown ? "" : ` The preview is in ${preview}.`}`;
  if ((await connection.window.showInformationMessage(question, WRITE))?.title !== WRITE.title) return;

  const now = writable();
  if (JSON.stringify([now.manifest, now.additions]) !== JSON.stringify([manifest, additions]))
    return refuse(session, "The library has changed since the preview. Convert it again.");
  const reason = createFiles([...additions, manifest]);
  if (reason) return refuse(session, `Nothing was written, because ${reason}.`);
  for (const added of [...additions, manifest]) store.fileChanged(added.path);
  await show(session, manifest.path);
}

function summaryOf({ additions, notes }: Conversion): string {
  const todos = notes.filter(({ kind }) => kind === "todo").length;
  const extras =
    additions.length > 0
      ? ` and ${counted(additions.length, "link or file", "links and files")} that it needs`
      : "";
  return `Write Package.swift${extras}?${todos > 0 ? ` The preview ends with ${counted(todos, "thing")} left to do.` : ""}`;
}

async function show({ capabilities, connection, documents }: Session, path: string): Promise<boolean> {
  if (!capabilities.window?.showDocument?.support) return false;
  const result = await connection.window.showDocument({ uri: documents.at(path).uri, takeFocus: true });
  return result?.success === true;
}

/** VS Code makes a link of `[text](command:…)` in a message, and a note may quote the podspec. */
function refuse({ connection }: Session, message = ""): void {
  void connection.window.showWarningMessage(message.replaceAll("](", "] ("));
}
