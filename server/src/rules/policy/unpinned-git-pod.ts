import { insert, replace } from "../../base/text/span.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/pod-name.js";
import { option, preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const unpinnedGitPod = defineRule({
  id: "policy/unpinned-git-pod",
  severity: "error",
  summary: "With `policy.pinGitPods`, a git pod has neither `:tag` nor `:commit`, or follows a branch.",
  example: {
    settings: { policy: { pinGitPods: true } },
    wrong: "pod 'Maps', :git => 'https://example.com/Maps.git', :branch => 'main'",
    right: "pod 'Maps', :git => 'https://example.com/Maps.git', :tag => '2.1.0'",
  },
  on: podfiles,

  *check(podfile, project) {
    const { text, path } = podfile;
    for (const pod of project.settings(path).policy.pinGitPods ? podfile.pods : []) {
      const [git, branch] = [optionNamed(pod, "git"), optionNamed(pod, "branch")];
      // A branch wins over both.
      if (
        !git ||
        pod.origin.kind !== "download" ||
        (!branch && (optionNamed(pod, "tag") ?? optionNamed(pod, "commit")))
      )
        continue;
      const commit = lockfileOf(project, podfile)
        ?.checkoutOptions.get(rootName(pod.name ?? ""))
        ?.value.get("commit")?.text;
      const pin =
        commit && git.pair && option("commit", quoted(commit, preferredQuote(text)), git.pair.style);
      const edit =
        !pin || !git.pair || optionNamed(pod, "commit")
          ? undefined
          : branch
            ? branch.pair && replace(branch.pair, pin)
            : insert(git.pair.end, `, ${pin}`);
      yield {
        at: (branch ?? git).key.at,
        message: `This project requires git pods to be pinned. Give ${pod.name} a :tag or :commit${branch ? " instead of :branch" : ""}.`,
        fixes: edit ? [{ title: "Pin to the locked commit", edits: [edit] }] : [],
      };
    }
  },
});
