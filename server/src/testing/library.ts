import { convertPodspec } from "../swiftpm/convert/index.js";
import { LineIndex } from "../base/text/line-index.js";
import { type MemoryFiles, type MemoryOptions, memoryProject } from "./memory-project.js";

interface LibraryOptions extends MemoryOptions {
  readonly podspec?: string;
}

/**
 * Converts the pod Kit for iOS 15, whose podspec has `lines` from its fourth line on. Paths are relative to /kit,
 * and the manifest comes on one line, so that a test can quote any part of it.
 */
export function converted(lines: string, files: MemoryFiles, options: LibraryOptions = {}) {
  const path = `/kit/${options.podspec ?? "Kit.podspec"}`;
  const text = `Pod::Spec.new do |s|\n  s.name = 'Kit'\n  s.ios.deployment_target = '15.0'\n${lines.trim()}\nend\n`;
  const all = Object.entries(files).map(([name, content]) => [`/kit/${name}`, content]);
  const project = memoryProject({ "/kit/.git/HEAD": "", ...Object.fromEntries(all), [path]: text }, options);
  const { status, manifest, additions, notes } = convertPodspec(project, path);
  const short = (absolute: string) => absolute.replace("/kit/", "");
  return {
    status,
    path: manifest && short(manifest.path),
    text: manifest?.text,
    manifest: manifest?.text
      .replace(/,?\n *([\])])/g, "$1")
      .replace(/([[(])\n */g, "$1")
      .replace(/\s+/g, " "),
    additions: Object.fromEntries(
      additions.map((each) => [short(each.path), "text" in each ? each.text : `-> ${short(each.linkTo)}`]),
    ),
    notes: notes.map(
      ({ kind, at, message }) => `${new LineIndex(text).lineAt(at.start) + 1} ${kind}: ${message}`,
    ),
  };
}
