import { relative } from "pathe";
import { resolve } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { emptySubmoduleAround, emptySubmoduleTouching } from "../../base/repository/submodules.js";
import type { Location } from "../../base/text/span.js";
import { counted } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import { matchesOf, patternsIn } from "../../manifests/patterns/files.js";
import { callsOf } from "../../manifests/podfile/calls.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { directivePodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { entryNamed, textOf } from "../../manifests/statement.js";
import { fixedPartOf } from "../absent-files.js";
import { manifests } from "../inputs.js";
import { integrations } from "../project/inputs.js";
import { defineRule } from "../rule.js";
import { localPods } from "./local-pods.js";

/** A path that the manifest needs. For a pattern without matches, anything below it may be meant. */
interface Need {
  readonly at: Location;
  readonly path: string;
  readonly includesBelow?: boolean;
}

export const submoduleNotCheckedOut = defineRule({
  id: "path/submodule-not-checked-out",
  severity: "information",
  summary: "The manifest needs files from a git submodule that is not checked out.",
  explanation:
    "That is normal in a fresh clone, and in a CI job that builds nothing. podls says so once for each file, and does not report the pods, scripts, projects and sources in the submodule as missing.",
  example: {
    files: {
      ".gitmodules": '[submodule "Maps"]\npath = Vendor/Maps',
      Podfile: "pod 'Maps', :path => 'Vendor/Maps'",
    },
    given: "`git submodule update --init` fills the folder.",
    wrong: {},
    right: { "Vendor/Maps/Maps.podspec": "s.name = 'Maps'" },
  },
  on: manifests,

  *check(manifest, project) {
    const { directory, evaluation } = manifest;
    const needs: Need[] = (evaluation?.failures ?? []).flatMap((failure) =>
      failure.kind === "missing-file" && failure.reach === "taken" ? failure : [],
    );
    const own =
      manifest.kind === "podfile"
        ? needsOfPodfile(project, manifest)
        : manifest.kind === "podspec"
          ? needsOfPodspec(project, manifest)
          : [];
    const confined = confinedTo(project, directory);
    const unmet = [...needs, ...own].flatMap(({ at, path, includesBelow }) => {
      const find = includesBelow ? emptySubmoduleTouching : emptySubmoduleAround;
      const folder = confined.isPrivate(path) ? undefined : find(project, path);
      return folder ? { at, folder } : [];
    });
    const [first] = unmet.sort((a, b) => a.at.start - b.at.start);
    if (!first) return;
    const others = new Set(unmet.map(({ folder }) => folder)).size - 1;
    const subject = `The submodule ${relative(directory, first.folder)}`;
    yield {
      at: first.at,
      message: `${others > 0 ? `${subject} and ${counted(others, "other")} are` : `${subject} is`} not checked out, so podls cannot check what comes from there. Run git submodule update --init --recursive.`,
    };
  },
});

function needsOfPodfile(project: Project, podfile: Podfile): Need[] {
  const pods = (localPods.read(project, podfile.path)?.locals ?? []).flatMap(({ pod, written, file }) =>
    pod.reach === "taken" && !file.exists ? { at: written.at, path: file.path } : [],
  );
  const podspecs = callsOf(podfile, "podspec").flatMap((call) => {
    const file = call.reach === "taken" ? directivePodspecOf(project, podfile, call) : undefined;
    return file && !file.exists ? { at: call.at, path: file.path } : [];
  });
  const projects = (integrations.read(project, podfile.path)?.projects ?? []).flatMap((found) =>
    found.kind === "missing" ? { at: found.written.at, path: found.path } : [],
  );
  return [...pods, ...podspecs, ...projects];
}

function needsOfPodspec(project: Project, podspec: Podspec): Need[] {
  const { directory } = podspec;
  if (!emptySubmoduleTouching(project, directory)) return [];
  const assignments = assignmentsOf(podspec).filter(({ reach }) => reach === "taken");
  return assignments.flatMap((assignment): Need[] => {
    const { name, filePatterns } = assignment.attribute;
    const single = name === "license" ? entryNamed(assignment, "file")?.value : assignment;
    const file = /^(license|module_map|header_mappings_dir)$/.test(name) ? textOf(single) : undefined;
    if (single && file) return [{ at: single.at, path: resolve(directory, file) }];
    return (filePatterns && name !== "exclude_files" ? patternsIn(assignment) : []).flatMap((written) => {
      const pattern = textOf(written);
      const path = pattern && fixedPartOf(directory, pattern);
      const isEmpty = path && matchesOf(project, podspec, pattern, name)?.length === 0;
      return isEmpty ? { at: written.at, path, includesBelow: true } : [];
    });
  });
}
