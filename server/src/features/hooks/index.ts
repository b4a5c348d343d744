import { type Span, spanOf, touches } from "../../base/text/span.js";
import { projectAfterHooks } from "../../hooks/index.js";
import type { SettingAccess } from "../../hooks/settings/table.js";
import { podfileAt } from "../../manifests/podfile/index.js";
import type { FeatureProvider } from "../feature.js";
import { describeChanges } from "./changes.js";

/** Says which targets a setting in a hook reaches, and from what to what it changes them. */
export const hookProvider: FeatureProvider = {
  kinds: ["podfile"],

  hover({ project, path, offset }) {
    const podfile = podfileAt(project, path);
    const install = podfile && projectAfterHooks(project, podfile);
    const here = (install?.hooks.accesses ?? []).flatMap((access) => {
      const span = nameOf(access, path);
      return span && touches(span, offset) ? { access, span } : [];
    });
    const [first] = here;
    return first && { span: spanOf(first.span), markdown: describeChanges(here.map(({ access }) => access)) };
  },
};

/** The setting's name in the Podfile, or else `deployment_target` in an assignment to it. */
function nameOf({ keyAt, node, at }: SettingAccess, path: string): Span | undefined {
  if (keyAt?.path === path) return keyAt;
  const isWriter = node?.kind === "assignment" && node.target.kind === "call" && node.target.form !== "index";
  return isWriter ? at : undefined;
}
