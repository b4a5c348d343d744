import { listOf } from "../../base/text/words.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { methods } from "../../ruby/library/methods.js";
import { Pathname } from "../../ruby/library/pathname.js";
import { hash } from "../../ruby/values/hash.js";
import { array, NIL, string, symbol, unknown, type Value } from "../../ruby/values/value.js";
import type { ConfigurationType } from "../plan/index.js";
import type { InitialSettings } from "../plan/initial-settings.js";
import { resolveLevels, type Setting } from "../settings/setting.js";
import { SettingsTable } from "../settings/table.js";
import { answer, ModelObject, NOT_MODELED, PartialObject } from "./model-object.js";
import type { XcodeProject } from "./project.js";
import { SettingsHash } from "./settings-hash.js";
import type { XcodeTarget } from "./target.js";

export interface ConfigurationParts {
  readonly name: string;
  /** Given where CocoaPods makes the configuration. In the user's project, the macros decide. */
  readonly type?: ConfigurationType;
  readonly settings: () => InitialSettings;
  /** The file that it builds on. */
  readonly xcconfig?: BaseXcconfig;
}

export interface BaseXcconfig {
  /** It is undefined if it is unknown. */
  readonly path: string | undefined;
  /** Its settings, then those of the files that it includes. */
  readonly tables: readonly SettingsTable[];
}

/** A build configuration of a target or project. */
export class Configuration extends ModelObject {
  readonly description = "a build configuration";
  readonly name: string;
  readonly table: SettingsTable;
  readonly hash: SettingsHash;

  constructor(
    readonly owner: XcodeTarget | XcodeProject,
    readonly parts: ConfigurationParts,
  ) {
    super(owner.state, ["XCBuildConfiguration"]);
    this.name = parts.name;
    this.table = new SettingsTable(owner.state, parts.settings, [this, ...owner.scopes], this);
    this.hash = new SettingsHash(owner.state, this.table);
  }

  /** The levels that Xcode looks through, the topmost first. */
  get levels(): SettingsTable[] {
    const { project } = this.owner;
    const above = project === this.owner ? undefined : project.configurations.named(this.name);
    return [this.table, ...(this.parts.xcconfig?.tables ?? []), ...(above?.levels ?? [])];
  }

  /** What Xcode would use if the projects were saved now. */
  resolve(key: string): Setting {
    return resolveLevels(this.levels.map((table) => table.setting(key)));
  }

  get isDebug(): boolean | undefined {
    if (this.parts.type) return this.parts.type === "debug";
    const macros = this.resolve("GCC_PREPROCESSOR_DEFINITIONS");
    if (macros.kind === "set" && macros.value.includes("DEBUG=1")) return true;
    return macros.kind === "unknown" || (macros.kind === "set" && macros.isPartial) ? undefined : false;
  }

  protected follow(call: Invocation): Value | undefined {
    return CONFIGURATION.get(call.name)?.(this, call);
  }

  protected override skip(call: Invocation): void {
    if (!call.name.startsWith("base_configuration_reference") || !call.name.endsWith("=")) return;
    const cause = unknown("a hook changes the base configuration", call.at);
    for (const table of this.parts.xcconfig?.tables ?? [this.table]) table.doubt(call, cause);
  }
}

const CONFIGURATION = methods<Configuration>({
  "name display_name": ({ name }) => string(name),
  project: ({ owner }) => owner.project,
  build_settings: (self) => self.hash,
  "build_settings=": (self, call) => {
    const given = call.arg(0);
    if (given === self.hash) return given;
    const keys = self.table.keys();
    if (!Array.isArray(keys) || given.kind !== "hash") self.table.doubt(call, NOT_MODELED);
    else for (const key of keys) if (!given.entries.has(`"${key}`)) self.table.write(call, key, NIL);
    self.hash.merge(call, given);
    self.owner.project.markChanged(call);
    return given;
  },
  "debug?": ({ isDebug }) => answer(isDebug),
  type: ({ isDebug }) => (isDebug === undefined ? NOT_MODELED : symbol(isDebug ? "debug" : "release")),
  base_configuration_reference: ({ state, parts, owner }, call) => {
    // CocoaPods sets the user's while it integrates, so it depends on the hook and on earlier installs.
    if (!owner.project.isGenerated) return NOT_MODELED;
    if (!parts.xcconfig) {
      return state.nil(call, {
        reason: `The ${parts.name} configuration of ${owner.description} has no xcconfig file`,
        advice: "Skip it with: next unless config.base_configuration_reference",
      });
    }
    const { path } = parts.xcconfig;
    return new PartialObject("PBXFileReference", path === undefined ? {} : { real_path: new Pathname(path) });
  },
});

/** The build configurations of a target or project. */
export class ConfigurationList extends ModelObject {
  readonly description = "a list of build configurations";
  readonly all: readonly Configuration[];

  constructor(
    readonly owner: XcodeTarget | XcodeProject,
    configurations: readonly ConfigurationParts[],
  ) {
    super(owner.state, ["XCConfigurationList"]);
    this.all = configurations.map((parts) => new Configuration(owner, parts));
  }

  override escape(...args: Parameters<ModelObject["escape"]>): void {
    for (const configuration of this.all) configuration.escape(...args);
  }

  named(name: string): Configuration | undefined {
    return this.all.find((configuration) => configuration.name === name);
  }

  /** Also answers the methods that targets and projects hand on to their list. */
  follow(call: Invocation): Value | undefined {
    return LIST.get(call.name)?.(this, call);
  }
}

const LIST = methods<ConfigurationList>({
  build_configuration_list: (self) => self,
  build_configurations: ({ all }) => (all.length > 0 ? array([...all]) : NOT_MODELED),
  "[]": configurationAsked,
  build_settings: (self, call) => {
    const found = configurationAsked(self, call);
    return found instanceof Configuration ? found.hash : found;
  },
  get_setting: ({ all }, call) =>
    call.args.length > 1
      ? NOT_MODELED
      : hash(all.map((each) => ({ key: string(each.name), value: each.hash.lookUp(call) }))),
  set_setting: ({ all }, call) => {
    for (const each of all) each.hash.assign(call, call.arg(0), call.arg(1));
    return NOT_MODELED;
  },
});

function configurationAsked(list: ConfigurationList, call: Invocation): Value {
  const { state, owner, all } = list;
  const name = call.arg(0);
  if (name instanceof Configuration)
    return state.nil(call, {
      reason: "A configuration is looked up by its name",
      advice: "Pass its name instead.",
    });
  if (name.kind !== "string") return NOT_MODELED;
  const found = list.named(name.text);
  if (found || state.plan.aggregates.some(({ user }) => !user) || owner.project.isExtended)
    return found ?? NOT_MODELED;
  return state.nil(call, {
    reason: `There is no configuration named ${name.text} in ${owner.description}`,
    advice: `It has ${listOf(all.map((each) => each.name))}.`,
  });
}
