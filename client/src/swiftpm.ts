import { commands, type Disposable, EventEmitter, Uri, window, workspace } from "vscode";
import { CONVERT_COMMAND, MIGRATION_REQUEST } from "../../server/src/lsp/custom-protocol.js";
import { choosePodfile } from "./overview.js";
import type { Server } from "./server.js";

/** The query of such a URI is that of the Podfile. */
const PLAN_SCHEME = "podls-plan";
const NO_PLAN = "The plan is made from Podfile.lock. Run `pod install` first.";

/** The commands that show an app's migration plan and convert a podspec. */
export function offerSwiftPackages(server: Server): Disposable[] {
  const changed = new EventEmitter<Uri>();

  async function showPlan(): Promise<void> {
    const podfile = await choosePodfile(server);
    if (!podfile) return;
    const plan = Uri.from({ scheme: PLAN_SCHEME, path: "/Move to Swift packages.md", query: podfile.uri });
    await commands.executeCommand("markdown.showPreview", plan);
  }

  async function convert(): Promise<void> {
    const podspec = window.activeTextEditor?.document.uri.toString();
    await server.ask("workspace/executeCommand", { command: CONVERT_COMMAND, arguments: [podspec] });
  }

  return [
    changed,
    commands.registerCommand("podls.showMigrationPlan", showPlan),
    commands.registerCommand("podls.convert", convert),
    workspace.registerTextDocumentContentProvider(PLAN_SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent: async ({ query }) => {
        const plan = await server.ask<string>(MIGRATION_REQUEST, { textDocument: { uri: query } });
        // The preview draws no checkboxes, and would show their brackets.
        return plan?.replace(/^( *- )\[ \] /gm, "$1") ?? NO_PLAN;
      },
    }),
    server.onChange(() => {
      for (const { uri } of workspace.textDocuments) if (uri.scheme === PLAN_SCHEME) changed.fire(uri);
    }),
  ];
}
