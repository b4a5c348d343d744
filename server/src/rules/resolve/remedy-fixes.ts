import { dirname, relative } from "pathe";
import { describeRemedy } from "../../install/conflict-messages.js";
import { type Prediction, targetsNamed } from "../../install/prediction.js";
import type { Remedy } from "../../install/remedies.js";
import type { RequestedPod } from "../../install/requested-pods.js";
import { rootName } from "../../manifests/pod-name.js";
import { insertLinesAfter, option, preferredHashStyle, preferredQuote, quoted } from "../../edits/ruby.js";
import { addAboveTargets } from "../project/add-line.js";
import { raisePlatform } from "../../edits/raise-platform.js";
import type { Fix } from "../../edits/fix.js";
import { setRequirement } from "../../edits/set-requirement.js";

/** Returns the fixes for a remedy. There are none if the value to change is not a literal in the Podfile. */
export function fixesFor(prediction: Prediction, remedy: Remedy, requested: RequestedPod): Fix[] {
  const { podfile } = prediction.request;
  const { text } = podfile;
  const quote = preferredQuote(text);
  const title = describeRemedy(prediction, remedy).replace(/^./, (letter) => letter.toUpperCase());
  switch (remedy.kind) {
    case "update":
      return [{ title, podArguments: ["update", ...remedy.pods] }];
    case "raise-platform": {
      const { platformLine, platform } = targetsNamed(prediction.request, remedy.target)[0] ?? {};
      return platformLine
        ? raisePlatform(text, platformLine, remedy.to)
        : addAboveTargets(podfile, `platform :${platform?.name}, ${quoted(remedy.to, quote)}`);
    }
    case "change-requirement": {
      const lines = podfile.pods.filter(
        ({ name, reach, requirements }) =>
          rootName(name ?? "") === remedy.pod && reach === "taken" && requirements.length > 0,
      );
      const edits = lines.map(({ statement, requirements }) =>
        setRequirement(text, statement, requirements, remedy.to),
      );
      const distinct = new Map(edits.flatMap((edit) => (edit ? [[edit.start, edit] as const] : [])));
      return edits.length > 0 && !edits.includes(undefined) ? [{ title, edits: [...distinct.values()] }] : [];
    }
    case "add-local-pod": {
      const path = quoted(relative(podfile.directory, dirname(remedy.podspec)) || ".", quote);
      const line = `pod ${quoted(remedy.pod, quote)}, ${option("path", path, preferredHashStyle(text))}`;
      const node = requested.pod?.statement.node;
      const isOneLine = node && !text.slice(node.start, node.end).includes("\n");
      return isOneLine ? [{ title, edits: [insertLinesAfter(text, node.start, [line])] }] : [];
    }
  }
}
