// The user's own Xcode projects, as hooks see them.

import { xcconfigAt } from "../manifests/xcode/xcconfig.js";
import type {
  XcodeConfiguration,
  XcodeProject as ProjectFile,
  XcodeSetting,
} from "../manifests/xcode/index.js";
import type { ConfigurationParts } from "./objects/configuration.js";
import type { Installer } from "./objects/installer.js";
import type { AggregateTarget } from "./objects/pod-target.js";
import { XcodeProject } from "./objects/project.js";
import { XcodeTarget } from "./objects/target.js";
import { SUPPORT_FILES } from "./plan/files.js";
import type { InitialSettings } from "./plan/initial-settings.js";
import { XCCONFIG_FILES } from "./settings/doubts.js";
import { SettingsTable } from "./settings/table.js";
import type { HookState } from "./state.js";

export function openUserProjects(installer: Installer): void {
  const files = new Set(installer.aggregates.flatMap(({ aggregate }) => aggregate.user?.xcode ?? []));
  for (const file of files) installer.userProjects.push(openProject(installer, file));
}

function openProject({ state, aggregates }: Installer, file: ProjectFile): XcodeProject {
  const own = file.configurations.map((each) => configurationOf(state, each));
  const project = new XcodeProject(state, file.path, false, own);
  for (const native of file.targets) {
    const pods = aggregates.find(({ aggregate }) => aggregate.user?.native === native);
    project.add(
      new XcodeTarget(project, {
        kind: "user",
        name: native.name,
        productType: native.productType,
        aggregate: pods?.aggregate,
        configurations: native.configurations.map((each) => configurationOf(state, each, pods)),
      }),
    );
  }
  for (const { name } of file.otherTargets)
    project.add(new XcodeTarget(project, { kind: "other", name, configurations: [] }));
  return project;
}

/** CocoaPods makes its own xcconfig the base, unless the user has one, which may then include it. */
function configurationOf(
  state: HookState,
  { name, settings, baseXcconfig }: XcodeConfiguration,
  pods?: AggregateTarget,
): ConfigurationParts {
  const parts = { name, settings: () => setByProject([...settings]) };
  const generated = [pods?.xcconfigs.get(name)?.table ?? []].flat();
  const path = baseXcconfig?.path;
  if (!baseXcconfig || (path && isGenerated(path)))
    return { ...parts, xcconfig: { path, tables: generated } };

  const file = path === undefined ? undefined : xcconfigAt(state.project, path);
  const written = [...(file?.settings ?? [])].filter(([, { location }]) => !isGenerated(location.path));
  const openReason = file?.unreadFiles.every(isGenerated) ? undefined : "an xcconfig file cannot be read";
  const table = new SettingsTable(state, () => ({ ...setByProject(written), openReason }), [XCCONFIG_FILES]);
  return {
    ...parts,
    xcconfig: { path, tables: file?.files.some(isGenerated) ? [table, ...generated] : [table] },
  };
}

function setByProject(settings: readonly [string, XcodeSetting][]): InitialSettings {
  return {
    entries: new Map(
      settings.map(([key, { value, items, location }]) => [
        key,
        { value: items ?? value, setBy: "project", at: location },
      ]),
    ),
  };
}

function isGenerated(path: string): boolean {
  return path.includes(`/${SUPPORT_FILES}/`);
}
