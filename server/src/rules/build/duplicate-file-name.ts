import { basename, dirname, extname, relative } from "pathe";
import { groupedBy } from "../../base/groups.js";
import { isWithin } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { counted } from "../../base/text/words.js";
import type { ManifestBase } from "../../manifests/manifest.js";
import { isHeader } from "../../manifests/patterns/match.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { definePodRule } from "./define.js";
import { namesOf, onPods, patternFor } from "./places.js";
import { filesOf, isFramework, type KnownPod, textsOf } from "./pods.js";

/** These files have the same name. */
type Namesakes = readonly [string, string, ...string[]];

export const duplicateFileName = definePodRule({
  id: "build/duplicate-file-name",
  severity: "warning",
  summary: "A pod has two Swift files of one name, or two public headers of one name in a framework.",
  explanation:
    "Swift tells private declarations apart by their file's name. A framework keeps its headers in one folder, unless the podspec sets `header_mappings_dir`. A pattern that reaches into an XCFramework finds each header once for every slice.",
  example: {
    files: { "Kit/Sources/Row.swift": "", "Kit/Sources/Old/Row.swift": "" },
    given: "Both `Sources` and `Sources/Old` have a Row.swift.",
    wrong: { "Kit/Kit.podspec": "s.platform = :ios, '15.0'\ns.source_files = 'Sources/**/*.swift'" },
    right: { "Kit/Kit.podspec": "s.platform = :ios, '15.0'\ns.source_files = 'Sources/*.swift'" },
  },
  toolOutput: [
    'filename "{name}.swift" used twice',
    "Multiple commands produce '{pod}.framework/Headers/",
    "Multiple commands produce '{name}.stringsdata'",
  ],

  *inApp(app, project) {
    for (const target of app.podTargets) {
      const { pod } = target;
      const swift = target.mayHaveChanged("sources") ? [] : swiftFilesOf(project, app.manifest, pod);
      const headers = target.mayHaveChanged("headers") ? [] : publicHeadersOf(project, app.manifest, pod);
      const groups = namesakesAmong(project, [...swift, ...headers]);
      if (!groups[0]) continue;
      yield {
        ...onPods(project, app, [pod], patternFor(project, "source_files", groups[0][1])),
        message: `${namesOf(app, [pod])} has ${describe(groups[0], groups.length)} ${pod.podspec ? remedyFor(groups[0]) : "Update to a release in which that is fixed."}`,
      };
    }
  },

  attributes: ["source_files"],
  *inPodspec({ manifest: podspec, builds }, project) {
    const mapsHeaders = mayMapHeaders(podspec);
    for (const pod of builds) {
      const headers = mapsHeaders ? [] : publicHeadersOf(project, podspec, pod);
      for (const files of [swiftFilesOf(project, podspec, pod), headers]) {
        const groups = namesakesAmong(project, files);
        const pattern = groups[0] && patternFor(project, "source_files", groups[0][1])(podspec, pod);
        if (!groups[0] || !pattern) continue;
        yield {
          at: pattern.at,
          message: `The pod has ${describe(groups[0], groups.length)} ${remedyFor(groups[0])}`,
        };
      }
    }
  },
});

function swiftFilesOf(project: Project, manifest: ManifestBase, pod: KnownPod): string[] {
  const files = /^(swift|unknown)$/.test(pod.language) ? filesOf(project, manifest, pod, "source_files") : [];
  return files?.filter((path) => extname(path) === ".swift") ?? [];
}

/** Returns the headers that land directly in the framework's Headers folder. */
function publicHeadersOf(project: Project, manifest: ManifestBase, pod: KnownPod): string[] {
  const isFlattened = (spec: Spec) =>
    effectiveValue(spec, "header_mappings_dir", pod.platform.name) === undefined;
  const specs = isFramework(pod) ? pod.specs.filter(isFlattened) : [];
  // CocoaPods makes no framework of headers alone.
  if (specs.length === 0 || filesOf(project, manifest, pod, "source_files")?.every(isHeader) !== false)
    return [];
  return specs.flatMap((spec) => {
    const own = { ...pod, specs: [spec] };
    const [sources, named, hidden, internal] = [
      "source",
      "public_header",
      "private_header",
      "project_header",
    ].map((kind) => filesOf(project, manifest, own, `${kind}_files`));
    if (!sources || !named || !hidden || !internal) return [];
    const shown = new Set(textsOf(own, "public_header_files").length > 0 ? named : sources);
    const unwanted = new Set([...hidden, ...internal]);
    return sources.filter((path) => isHeader(path) && shown.has(path) && !unwanted.has(path));
  });
}

/** React Native's podspecs set it only when the app uses frameworks. */
function mayMapHeaders({ statements, helperCalls }: Podspec): boolean {
  const isSetAside = statements.some(
    ({ attribute, reach }) => attribute?.name === "header_mappings_dir" && reach !== "taken",
  );
  return isSetAside || helperCalls.some(({ name }) => name === "resolve_use_frameworks");
}

/** CocoaPods takes a file and a link to it for one. */
function namesakesAmong(project: Project, files: readonly string[]): Namesakes[] {
  return [...groupedBy(files, (path) => basename(path)).values()].flatMap((paths) => {
    const distinct =
      paths.length > 1 ? new Map(paths.map((path) => [project.realPath(path), path])).values() : [];
    const [first, second, ...rest] = distinct;
    return first && second ? [[first, second, ...rest] as const] : [];
  });
}

function describe([first, second]: Namesakes, count: number): string {
  const name = basename(first);
  const failure = isHeader(name)
    ? `so as a framework it fails with "Multiple commands produce ${name}"`
    : `so it fails with "filename ${name} used twice"`;
  const others = count > 1 ? ` The same goes for ${counted(count - 1, "other name")}.` : "";
  const parent = sharedFolder(first, second);
  const [one, other] = [first, second].map((path) => relative(dirname(parent), dirname(path)));
  return `${name} in both ${one} and ${other}, ${failure}.${others}`;
}

function sharedFolder(path: string, other: string): string {
  const folder = dirname(path);
  return folder === path || isWithin(folder, other) ? folder : sharedFolder(folder, other);
}

function remedyFor(files: Namesakes): string {
  const binary = /[^/]+\.(xc)?framework(?=\/)/.exec(files.join("\n"))?.[0];
  if (binary) return `Narrow source_files, so that it does not reach into ${binary}.`;
  return isHeader(files[0])
    ? "Rename one, make it private, or set header_mappings_dir."
    : "Rename or exclude one.";
}
