import { choicesOf, optionsParameter } from "../entries.js";
import type { Directive } from "../types.js";
import { INSTALL_OPTIONS } from "./install-options.js";

export const INSTALLATION_DIRECTIVES: readonly Directive[] = [
  {
    name: "install!",
    summary: "Sets options for how CocoaPods downloads pods and generates their project.",
    details:
      "A second call discards all options of the first. React Native's `prepare_react_native_project!` is such a call, so write yours after it.",
    example: "install! 'cocoapods', :deterministic_uuids => false",
    since: "1.0",
    parameters: [
      {
        name: "method",
        summary: "Always the string `'cocoapods'`.",
        types: ["string"],
        choices: choicesOf({ cocoapods: "The only installation method. It must be a string, not a symbol." }),
      },
      optionsParameter(INSTALL_OPTIONS),
    ],
    snippet: "install! 'cocoapods', $0",
    scope: "root",
    repeated: "replaces",
  },
  {
    name: "ensure_bundler!",
    summary: "Stops `pod` unless it was started with `bundle exec`.",
    details:
      "Everyone then runs the CocoaPods version in Gemfile.lock, and Podfile.lock stops flipping between versions.",
    example: "ensure_bundler! '~> 2.5'",
    since: "1.10",
    parameters: [
      {
        name: "requirement",
        summary: "The versions of Bundler that you accept.",
        types: ["string"],
        meaning: "requirement",
        optional: true,
      },
    ],
    scope: "root",
    repeated: "harmless",
  },
  {
    name: "plugin",
    summary: "Turns on a CocoaPods plugin for this project and passes it options.",
    details: "It does not install the plugin: add the gem to your Gemfile, or the install fails.",
    example: "plugin 'cocoapods-keys', :project => 'Shop', :keys => ['APIToken']",
    since: "0.36",
    parameters: [
      { name: "name", summary: "The plugin's gem name.", types: ["string"], meaning: "plugin" },
      { name: "options", summary: "Options, which the plugin defines.", types: ["hash"], optional: true },
    ],
    snippet: "plugin '$1'",
    scope: "global",
    repeated: "appends",
  },
  {
    name: "workspace",
    summary: "Names the Xcode workspace that CocoaPods creates or updates.",
    details:
      "By default it is named after your project. You need the line when targets come from several projects.",
    example: "workspace 'Shop.xcworkspace'",
    parameters: [
      {
        name: "path",
        summary: "The workspace, relative to the Podfile. `.xcworkspace` may be left out.",
        types: ["string"],
        meaning: "path",
      },
    ],
    snippet: "workspace '$1'",
    scope: "global",
    repeated: "replaces",
  },
];
