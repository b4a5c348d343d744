import { declaredSettings, XCCONFIG_ATTRIBUTES } from "../../hooks/plan/pod-facts.js";
import { changeString } from "../suggestions.js";
import { hooksMention, isLeftToHook } from "./app.js";
import { definePodRule } from "./define.js";
import { POD, UPDATE_CHARTS } from "./example-pod.js";
import { type Culprit, itemIn, onPods, podsThat, settingIn } from "./places.js";
import { type KnownPod, textsOf } from "./pods.js";

/** Plain `stdc++` is left alone, since the compiler may take it to mean its own library. */
const LIBRARY = /^stdc\+\+\.6(\.0\.9)?$/;

const libraryIn = itemIn("libraries", (name) => LIBRARY.test(name));

export const libstdcxx = definePodRule({
  id: "build/libstdcxx",
  severity: "warning",
  summary: "A pod links GNU's C++ library, which the iOS SDK has lacked since Xcode 10.",
  explanation:
    "Sources can link `c++` instead. A binary that was compiled against the old library must be rebuilt.",
  example: {
    given: "Charts 1.0.0 links `stdc++.6`, and Charts 2.0.0 links `c++`.",
    specs: {
      Charts: [
        { ...POD, libraries: "stdc++.6" },
        { ...POD, version: "2.0.0", libraries: "c++" },
      ],
    },
    ...UPDATE_CHARTS,
  },
  toolOutput: ["library not found for -lstdc++", "library 'stdc++{version}' not found"],

  *inApp(app, project) {
    const targets = app.podTargets.filter((it) => libraryOf(it.pod) && !isLeftToHook(it, "OTHER_LDFLAGS"));
    const pods = targets.map(({ pod }) => pod);
    if (!pods[0] || hooksMention(app, /stdc\\?\+/)) return;
    yield {
      ...onPods(project, app, pods, culprit),
      message: `${podsThat(app, pods, "links", "link")} ${failure(pods[0])}. Update to a release that links c++.`,
    };
  },

  attributes: ["libraries", ...XCCONFIG_ATTRIBUTES],
  *inPodspec({ manifest: podspec, builds }) {
    for (const pod of builds.filter(libraryOf)) {
      const [written, item] = [culprit(podspec, pod), libraryIn(podspec, pod)];
      if (!written) continue;
      const fixes = item ? changeString(podspec.text, item, "c++") : [];
      yield { at: written.at, message: `The pod links ${failure(pod)}. Link c++ instead.`, fixes };
    }
  },
});

const culprit: Culprit = (podspec, pod) =>
  libraryIn(podspec, pod) ??
  XCCONFIG_ATTRIBUTES.flatMap((name) => settingIn(name, "OTHER_LDFLAGS")(podspec, pod) ?? [])[0];

function failure(pod: KnownPod): string {
  const name = libraryOf(pod) ?? "";
  return `${name}, which the SDK no longer has, so the build fails with "library '${name}' not found"`;
}

/** Some pods bring a copy of the library along. */
function libraryOf(pod: KnownPod): string | undefined {
  const isVendored = textsOf(pod, "vendored_libraries").some((path) => /stdc\+\+|\.tbd$/.test(path));
  if (pod.platform.name === "osx" || isVendored) return undefined;
  const flags = XCCONFIG_ATTRIBUTES.flatMap(
    (name) => declaredSettings([pod], name).get("OTHER_LDFLAGS")?.split(" ") ?? [],
  );
  const linked = flags.map((flag) => flag.replace(/^-l|"/g, ""));
  return [...textsOf(pod, "libraries"), ...linked].find((name) => LIBRARY.test(name));
}
