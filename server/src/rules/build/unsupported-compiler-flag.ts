import type { InstalledTarget } from "../../hooks/index.js";
import { textOf } from "../../manifests/statement.js";
import { changeString } from "../suggestions.js";
import { definePodRule } from "./define.js";
import { POD, UPDATE_CHARTS } from "./example-pod.js";
import { addToPostInstall, type HookCode, hookFix } from "./fixes.js";
import { itemIn, onPods, podsThat } from "./places.js";
import { compilesSources, type KnownPod, textsOf } from "./pods.js";
import { severityOf } from "./xcode-in-use.js";

const FLAG = /(?<!\S)-GCC_\S*/;
const FAILURE = `which Xcode 16 and later reject with "unsupported option '-G'"`;

const flagsIn = itemIn("compiler_flags", (text) => FLAG.test(text));

export const unsupportedCompilerFlag = definePodRule({
  id: "build/unsupported-compiler-flag",
  severity: "warning",
  summary:
    "A pod passes the name of a build setting, such as `-GCC_WARN_INHIBIT_ALL_WARNINGS`, as a compiler flag.",
  explanation:
    "Clang reads it as the option `-G`, which it ignored until Xcode 16. BoringSSL-GRPC had such a flag before gRPC 1.65.2, and older Firestore releases depend on it.",
  example: {
    given: "Charts 1.0.0 has such a flag, and Charts 2.0.0 does not.",
    settings: { xcode: "16" },
    specs: {
      Charts: [
        { ...POD, compiler_flags: "-GCC_WARN_INHIBIT_ALL_WARNINGS" },
        { ...POD, version: "2.0.0" },
      ],
    },
    ...UPDATE_CHARTS,
  },
  toolOutput: ["unsupported option '-G'"],

  *inApp(app, project) {
    const severity = severityOf(app.xcode, "gcc-flag");
    const targets = app.podTargets.filter((target) => flagOf(target) && compilesC(target.pod));
    if (!severity || !targets[0]) return;
    const pods = targets.map(({ pod }) => pod);
    const fix = {
      title: "Remove the flag in post_install",
      edits: addToPostInstall(app.manifest, strippingCode(targets.flatMap(({ name }) => name ?? []))),
    };
    yield {
      ...onPods(project, app, pods, flagsIn),
      severity,
      message: `${podsThat(app, pods, "is", "are")} compiled with ${flagOf(targets[0])}, ${FAILURE}. Update to a release without the flag, or remove it in post_install.`,
      fixes: hookFix(
        project,
        app,
        fix,
        targets,
        (target) => target.compilerFlags() !== undefined && !flagOf(target),
      ),
    };
  },

  attributes: ["compiler_flags"],
  *inPodspec({ manifest: podspec, builds, xcode }) {
    const severity = severityOf(xcode, "gcc-flag");
    for (const pod of severity ? builds.filter(compilesC) : []) {
      const written = flagsIn(podspec, pod);
      const text = textOf(written);
      if (!written || !text) continue;
      const others = text.split(" ").filter((word) => !FLAG.test(word));
      yield {
        at: written.at,
        severity,
        message: `${FLAG.exec(text)?.[0]} is read as an option, ${FAILURE}. Remove it; build settings belong in pod_target_xcconfig.`,
        fixes: changeString(podspec.text, written, others.join(" ")).map((fix) => ({
          ...fix,
          title: "Remove the flag",
        })),
      };
    }
  },
});

function flagOf(target: InstalledTarget): string | undefined {
  return FLAG.exec(target.compilerFlags()?.join(" ") ?? "")?.[0];
}

/** Swift files take no flags of their own. */
function compilesC(pod: KnownPod): boolean {
  return compilesSources(pod) && !textsOf(pod, "source_files").every((pattern) => pattern.endsWith(".swift"));
}

function strippingCode(names: readonly string[]): HookCode {
  return (installer, quote) => [
    "# Xcode 16 and later reject the compiler flags that start with -GCC_.",
    `${installer}.generated_projects.flat_map(&:targets).each do |target|`,
    `  next unless [${names.map(quote).join(", ")}].include?(target.name)`,
    "  target.source_build_phase.files.each do |file|",
    `    flags = file.settings && file.settings[${quote("COMPILER_FLAGS")}]`,
    `    file.settings[${quote("COMPILER_FLAGS")}] = flags.gsub(/(^| )-GCC_\\S*/, ${quote("")}) if flags`,
    "  end",
    "end",
  ];
}
