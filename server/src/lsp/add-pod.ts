// The steps of a client's "Add Pod". Their code is loaded when it is first needed.

import type { ServerCapabilities, TextDocumentIdentifier } from "vscode-languageserver";
import { podfileAt } from "../manifests/podfile/index.js";
import {
  ADD_POD_REQUEST,
  type AddPodAnswer,
  type AddPodParameters,
  POD_SEARCH_REQUEST,
  type PodSearchAnswer,
  REQUIREMENTS_REQUEST,
  type RequirementsAnswer,
} from "./custom-protocol.js";
import type { Session } from "./session.js";

export function serveAddPod(session: Session): ServerCapabilities {
  const { connection, store } = session;
  connection.onRequest(
    POD_SEARCH_REQUEST,
    session.forFile(({ path }, _, { query }: { textDocument: TextDocumentIdentifier; query: string }) =>
      search(session, path, query),
    ),
  );
  connection.onRequest(
    REQUIREMENTS_REQUEST,
    session.forFile(async ({ path }, _, request: AddPodParameters): Promise<RequirementsAnswer> => {
      const { requirementChoices } = await import("../features/pods/add-choices.js");
      const found = await store.settle((project) => {
        const podfile = podfileAt(project, path);
        return podfile && requirementChoices(project, podfile, request);
      });
      return typeof found === "string" ? { choices: [], problem: found } : { choices: found ?? [] };
    }),
  );
  connection.onRequest(
    ADD_POD_REQUEST,
    session.forFile(({ path }, _, request: AddPodParameters) => add(session, path, request)),
  );
  return {};
}

async function search({ store }: Session, path: string, query: string): Promise<PodSearchAnswer | undefined> {
  const [{ podChoices }, { targetChoices }] = await Promise.all([
    import("../features/pods/add-choices.js"),
    import("../features/pods/add.js"),
  ]);
  const podfile = podfileAt(store.project, path);
  return (
    podfile && {
      pods: podChoices(store.project, podfile, query.trim()),
      targets: targetChoices(podfile).map(({ name }) => name ?? ""),
      isPending: store.isBusy,
    }
  );
}

async function add(
  session: Session,
  path: string,
  request: AddPodParameters,
): Promise<AddPodAnswer | undefined> {
  const { planAddition } = await import("../features/pods/add.js");
  // The user may type during the wait, so the edit and the document's positions are taken in one go.
  const { plan, document } = await session.store.settle((project) => ({
    plan: planAddition(project, path, request),
    document: session.documents.at(path),
  }));
  if (!plan || plan.status === "refused") return plan && { ...plan, edits: [] };
  const { status, message, edits } = plan;
  return { status, message, edits: edits.map((edit) => document.editOf(edit)), version: document.version };
}
