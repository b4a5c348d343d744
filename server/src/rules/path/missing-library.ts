import { relative } from "pathe";
import { someOf } from "../../base/text/words.js";
import { INSTALL_COMMANDS } from "../../frameworks/packages.js";
import { describeLibrary } from "../../install/package-messages.js";
import { rootName } from "../../manifests/pod-name.js";
import { followedInstalls } from "../followed-inputs.js";
import { REQUIRE_SCRIPT, SCRIPT_PATH } from "../framework-examples.js";
import { defineRule } from "../rule.js";

export const missingLibrary = defineRule({
  id: "path/missing-library",
  severity: "error",
  summary: "A framework's script adds a pod whose podspec is not on disk.",
  explanation:
    "The framework's list of libraries is out of date, as after `flutter pub cache clean`, or a package is damaged.",
  example: {
    files: {
      Podfile: `${REQUIRE_SCRIPT}\nuse_native_modules!`,
      [SCRIPT_PATH]: "def use_native_modules! = pod('Kit', :path => 'node_modules/kit')",
    },
    wrong: { "node_modules/kit/package.json": "{}" },
    right: { "node_modules/kit/Kit.podspec": "s.version = '1.0.0'" },
  },
  toolOutput: ["No podspec found for `{pod}` in `.symlinks/plugins/{path}`"],
  on: followedInstalls,

  *check({ manifest: podfile, request, install }) {
    if (install.failures.length > 0 || podfile.evaluation.changesFiles) return;
    const added = request.targets.flatMap(({ pods }) => pods.filter(({ script }) => script));
    const names = new Set(added.map(({ name }) => rootName(name)));
    const missing = [...install.podspecs].filter(
      ([name, loaded]) => names.has(name) && !loaded.exists && loaded.package,
    );
    const first = missing[0]?.[1];
    if (!first?.package) return;
    const libraries = someOf(missing.map(([name, loaded]) => describeLibrary(name, loaded.package)));
    yield {
      at: first.pod.statement.at,
      message: `CocoaPods finds no podspec for ${libraries}: there is no ${relative(install.files.realPath(podfile.directory), first.path)}. Run ${INSTALL_COMMANDS[first.package.manager]}.`,
      packages: missing.flatMap(([, loaded]) => loaded.package ?? []),
    };
  },
});
