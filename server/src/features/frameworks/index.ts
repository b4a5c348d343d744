import { groupedBy } from "../../base/groups.js";
import { inlineCode } from "../../base/text/markdown.js";
import { touches } from "../../base/text/span.js";
import { counted } from "../../base/text/words.js";
import { installRequestAt, type RequestedPod } from "../../install/requested-pods.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Cursor, FeatureProvider, Hover } from "../feature.js";

/** Says which pods a call of a framework's script adds. */
export const frameworkProvider: FeatureProvider = { kinds: ["podfile"], hover };

function hover({ project, path, offset }: Cursor): Hover | undefined {
  const request = installRequestAt(project, path);
  if (request?.isPending) {
    const call = request.podfile.helperCalls.find(
      ({ at, helper }) => helper.effect === "adds-pods" && at.path === path && touches(at, offset),
    );
    return call && { span: call.at, markdown: "podls is still working out which pods it adds." };
  }
  const added = (request?.targets ?? []).flatMap(({ pods }) =>
    pods.filter(({ script, at }) => script && at.path === path && touches(at, offset)),
  );
  return added[0] && { span: added[0].at, markdown: describePods(added) };
}

function describePods(added: readonly RequestedPod[]): string {
  const pods = [...new Map(added.map((pod) => [rootName(pod.name), pod.package?.name]))];
  const lines = [...groupedBy(pods, ([, source]) => source)].map(([source, group]) => {
    const names = group.map(([name]) => inlineCode(name)).join(", ");
    return source === undefined ? `- ${names}` : `- ${names} from ${inlineCode(source)}`;
  });
  return `**Adds ${counted(pods.length, "pod")}**\n\n${lines.join("\n")}`;
}
