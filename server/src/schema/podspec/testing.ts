import type { Attribute, Option } from "../types.js";

const SCHEME_ACTIONS: readonly Option[] = ["Run", "Test", "Analyze", "Archive"].map((name) => ({
  name,
  summary: `The build configuration of the scheme's ${name} action.`,
  example: `s.scheme = { :build_configurations => { '${name}' => 'Release' } }`,
  types: ["string"],
  meaning: "configuration",
}));

const SCHEME_KEYS: readonly Option[] = [
  {
    name: "launch_arguments",
    summary: "Arguments passed to the app or the tests when they start.",
    details: "It must be a list, even for one argument.",
    example: "s.scheme = { :launch_arguments => ['-AppleLanguages (de)'] }",
    types: ["array"],
  },
  {
    name: "environment_variables",
    summary: "Environment variables for the app or the tests.",
    example: "s.scheme = { :environment_variables => { 'RECORD_SNAPSHOTS' => '0' } }",
    types: ["hash"],
  },
  {
    name: "code_coverage",
    summary: "Measures code coverage when the tests run.",
    example: "s.scheme = { :code_coverage => true }",
    since: "1.9",
    types: ["boolean"],
  },
  {
    name: "parallelizable",
    summary: "Lets Xcode run the test classes in parallel.",
    example: "s.scheme = { :parallelizable => true }",
    since: "1.12",
    types: ["boolean"],
  },
  {
    name: "build_configurations",
    summary: "The build configuration for each of the scheme's actions.",
    example: "s.scheme = { :build_configurations => { 'Test' => 'Release' } }",
    since: "1.12",
    types: ["hash"],
    keys: SCHEME_ACTIONS,
  },
];

export const TEST_ATTRIBUTES: readonly Attribute[] = [
  {
    name: "test_type",
    summary: "Whether a test spec holds unit tests or UI tests.",
    example: "s.test_spec 'UITests' do |test|\n  test.test_type = :ui\n  test.requires_app_host = true\nend",
    since: "1.3",
    types: ["symbol", "string"],
    default: ":unit",
    choices: [
      { name: "unit", summary: "Tests that call the pod's code directly." },
      { name: "ui", summary: "Tests that drive an app's interface, and so need an app host.", since: "1.8" },
    ],
    testOnly: true,
    readable: true,
    snippet: ":${1|unit,ui|}",
  },
  {
    name: "requires_app_host",
    summary: "Runs the tests inside an app, as those that use the keychain or a window must.",
    details: "CocoaPods generates an empty app, unless `app_host_name` names one of yours.",
    example: "s.test_spec do |test|\n  test.requires_app_host = true\nend",
    since: "1.4",
    types: ["boolean"],
    default: "false",
    testOnly: true,
    perPlatform: true,
    snippet: "true",
  },
  {
    name: "app_host_name",
    summary: "The app spec in which the tests run, by its full name.",
    details: "The test spec must also set `requires_app_host` and have a `dependency` on that very name.",
    example:
      "s.test_spec do |test|\n  test.requires_app_host = true\n  test.app_host_name = 'DesignKit/Demo'\n  test.dependency 'DesignKit/Demo'\nend",
    since: "1.8",
    types: ["string"],
    meaning: "appspec",
    testOnly: true,
    perPlatform: true,
  },
  {
    name: "scheme",
    summary: "Settings for the Xcode scheme that CocoaPods generates for the pod, test spec or app spec.",
    example: "s.scheme = { :code_coverage => true }",
    since: "1.7",
    types: ["hash"],
    container: "hash",
    keys: SCHEME_KEYS,
    perPlatform: true,
    notInLibrarySubspecs: true,
    readable: true,
    snippet: "{ $1 }",
  },
];
