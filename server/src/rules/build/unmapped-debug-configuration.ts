import { basename } from "pathe";
import { groupedBy } from "../../base/groups.js";
import type { Project } from "../../base/query/project.js";
import { insert, type TextEdit } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { itemsOfCall, preferredQuote, quoted } from "../../edits/ruby.js";
import type { UserTarget } from "../../install/xcode-targets.js";
import { isCertainCall } from "../../manifests/certainty.js";
import type { DirectiveCall, Podfile, Target } from "../../manifests/podfile/index.js";
import { nearestDirective, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { entriesOf } from "../../manifests/statement.js";
import { resolveSetting } from "../../manifests/xcode/build-settings.js";
import type { XcodeConfiguration } from "../../manifests/xcode/index.js";
import { lineStart } from "../../ruby/syntax/lines.js";
import { addAboveTargets } from "../project/add-line.js";
import { defineRule } from "../rule.js";
import { type App, apps, type AppTarget, targetLine } from "./app.js";
import { podfileFix } from "./fixes.js";

const OPTIMIZATIONS = new Map([
  ["SWIFT_OPTIMIZATION_LEVEL", "-Onone"],
  ["GCC_OPTIMIZATION_LEVEL", "0"],
]);
const CONDITIONS = [
  "SWIFT_ACTIVE_COMPILATION_CONDITIONS",
  "GCC_PREPROCESSOR_DEFINITIONS",
  "OTHER_SWIFT_FLAGS",
];
const DEBUG = /(^|[\s"]|-D)DEBUG(=1)?($|[\s"])/;

export const unmappedDebugConfiguration = defineRule({
  id: "build/unmapped-debug-configuration",
  severity: "warning",
  summary: "A configuration has debug settings, but the Podfile does not map it to `:debug`.",
  explanation:
    "CocoaPods takes every configuration but Debug for a release. The build succeeds, but the pods are optimized and lack `DEBUG`, so you cannot step through them and their debug code is gone. Map it to `:release` if that is what you want.",
  example: {
    files: {
      "App.xcodeproj": {
        App: {
          configurations: {
            Staging: { SWIFT_OPTIMIZATION_LEVEL: "-Onone", SWIFT_ACTIVE_COMPILATION_CONDITIONS: "DEBUG" },
          },
        },
      },
    },
    wrong: "project 'App'\npod 'Logger'",
    right: "project 'App', 'Staging' => :debug\npod 'Logger'",
  },
  toolOutput: [
    "module '{pod}' was not compiled for testing",
    "was compiled with optimization - stepping may behave oddly",
  ],
  on: apps,

  *check(app, project) {
    const targets = app.userTargets.filter(({ aggregate }) => aggregate.request.pods.length > 0);
    for (const [line, group] of groupedBy(targets, ({ aggregate }) =>
      projectLineOf(aggregate.request.target),
    )) {
      if (line === UNKNOWN || (line && !isCertainCall(line))) continue;
      const found = group.flatMap((target) =>
        unmappedIn(project, app, target).map((it) => ({ ...it, target })),
      );
      const distinct = [...new Map(found.map((each) => [each.name, each])).values()];
      const names = distinct.map(({ name }) => name);
      const target = found[0]?.target;
      if (!target) continue;
      const fix = {
        title: `Map ${listOf(names)} to :debug`,
        edits: mappingEdits(app.manifest, line, target.aggregate.user, names),
      };
      const isMapped = ({ targets: all }: Podfile): boolean =>
        all.some((it) => it.name === target.name && names.every((name) => mappedNames(it).includes(name)));
      const [has, it] = names.length > 1 ? ["have", "them"] : ["has", "it"];
      yield {
        at: line?.args[0]?.at ?? targetLine(app, target),
        message: `${listOf(names)} ${has} debug settings in Xcode, but CocoaPods builds the pods for ${it} optimized and without DEBUG. Map ${it} to :debug in the project line.`,
        related: distinct.map(({ name, location }) => ({
          at: location,
          message: `${name} is defined here.`,
        })),
        fixes: podfileFix(project, app.manifest, fix, isMapped),
      };
    }
  },
});

function projectLineOf(target: Target) {
  return nearestDirective(target, "project", "xcodeproj");
}

function mappedNames(target: Target): (string | undefined)[] {
  const line = projectLineOf(target);
  return line === UNKNOWN ? [] : entriesOf(line?.args[1]).map(({ name }) => name);
}

function unmappedIn(project: Project, app: App, { aggregate: { user } }: AppTarget): XcodeConfiguration[] {
  const mapped = ["Debug", "Release", ...mappedNames(user.target)];
  return user.native.configurations.filter(
    ({ name }) =>
      !mapped.includes(name) && hasDebugSettings(project, user, name) && !isTunedByHook(app, name),
  );
}

function hasDebugSettings(project: Project, { xcode, native }: UserTarget, configuration: string): boolean {
  const valueOf = (key: string): string => {
    const { value = "", isCertain } = resolveSetting(project, { xcode, target: native, configuration }, key);
    return isCertain ? value : "";
  };
  const isUnoptimized = [...OPTIMIZATIONS].some(([key, off]) => valueOf(key) === off);
  return isUnoptimized && CONDITIONS.some((key) => DEBUG.test(valueOf(key)));
}

/** Some teams give the pods their debug settings in a hook. */
function isTunedByHook({ targets }: App, configuration: string): boolean {
  const settings = targets
    .filter(
      ({ kind, configurations }) =>
        kind === "aggregate" || (kind === "pod" && configurations.includes(configuration)),
    )
    .flatMap((target) =>
      [...OPTIMIZATIONS.keys(), ...CONDITIONS].map((key) => ({
        key,
        target,
        setting: target.setting(configuration, key),
      })),
    );
  return settings.some(({ key, target, setting }) => {
    if (setting.kind === "unknown") return OPTIMIZATIONS.has(key) && target.pod?.specs !== undefined;
    return (
      setting.kind === "set" &&
      setting.setBy === "hook" &&
      (OPTIMIZATIONS.has(key) || DEBUG.test(setting.value))
    );
  });
}

function mappingEdits(
  podfile: Podfile,
  line: DirectiveCall | undefined,
  { xcode }: UserTarget,
  names: readonly string[],
): readonly TextEdit[] {
  const { text } = podfile;
  const quote = (content: string): string => quoted(content, preferredQuote(text));
  const pairs = names.map((name) => `${quote(name)} => :debug`);
  if (!line) {
    const [fix] = addAboveTargets(podfile, `project ${[quote(basename(xcode.path)), ...pairs].join(", ")}`);
    return fix && "edits" in fix ? fix.edits : [];
  }
  const argument = itemsOfCall(line.node).at(-1);
  const last = argument?.kind === "hash" ? argument.entries.at(-1) : argument;
  if (!last) return [];
  const before = text.slice(lineStart(text, last.start), last.start);
  const separator = before.trim() === "" ? `,\n${before}` : ", ";
  return [insert(last.end, pairs.map((pair) => separator + pair).join(""))];
}
