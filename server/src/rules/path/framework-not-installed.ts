import { isUnknown } from "../../manifests/certainty.js";
import { FRAMEWORKS } from "../../schema/frameworks/index.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const frameworkNotInstalled = defineRule({
  id: "path/framework-not-installed",
  severity: "information",
  summary:
    "The scripts of React Native, Expo, Flutter or Capacitor that the Podfile requires are not on disk.",
  explanation:
    "That is normal in a fresh clone. podls knows the scripts' methods anyway, but not which pods they will add.",
  example: {
    given: "The right half shows what `npm install` adds.",
    files: { Podfile: "require_relative 'node_modules/react-native/scripts/react_native_pods'" },
    wrong: { "package.json": '{ "dependencies": { "react-native": "0.76.0" } }' },
    right: { "node_modules/react-native/scripts/react_native_pods.rb": "# React Native's Podfile helpers." },
  },
  toolOutput: ["cannot load such file -- {path}/react_native_pods", "Generated.xcconfig must exist"],
  on: podfiles,

  *check({ scripts, evaluation }) {
    // An unknown path proves nothing, unless the Podfile raises an error while looking for it.
    const raisesError = evaluation.failures.some(({ kind, reach }) => kind === "raise" && reach === "taken");
    const absent = scripts.find(
      ({ installedAt, reach, args }) =>
        !installedAt && reach === "taken" && (raisesError || !isUnknown(args[0])),
    );
    const framework = FRAMEWORKS.find(({ name }) => name === absent?.framework);
    if (!absent || !framework) return;
    yield {
      at: absent.at,
      message: `${framework.display}'s scripts are not installed here. Run ${framework.installCommand} before pod install.`,
    };
  },
});
