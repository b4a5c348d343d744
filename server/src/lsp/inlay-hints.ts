import type { InlayHint, InlayHintParams, ServerCapabilities } from "vscode-languageserver";
import { touches } from "../base/text/span.js";
import { hints } from "../features/index.js";
import { ignoreRefusal, type Session } from "./session.js";

export function serveInlayHints(session: Session): ServerCapabilities {
  const { inlayHint } = session.connection.languages;
  let wasAsked = false;

  inlayHint.on(
    session.forFile(async (file, document, { range }: InlayHintParams): Promise<InlayHint[]> => {
      wasAsked = true;
      if (!file.project.settings(file.path).inlayHints) return [];
      const visible = document.spanOf(range);
      return session.typing
        .hintsToShow(file.path, hints(file, await session.analysis.providers()))
        .filter(({ offset }) => touches(visible, offset))
        .map(({ offset, label, tooltip }) => ({
          position: document.positionAt(offset),
          label,
          tooltip: tooltip === undefined ? undefined : { kind: "markdown", value: tooltip },
          paddingLeft: true,
        }));
    }),
  );
  if (session.capabilities.workspace?.inlayHint?.refreshSupport) {
    const refresh = () => wasAsked && ignoreRefusal(inlayHint.refresh());
    session.events.on("stale", session.batched("inlay hints", 200, refresh)).on("moved", refresh);
  }
  return { inlayHintProvider: true };
}
