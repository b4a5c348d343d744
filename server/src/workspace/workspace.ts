import { reportFailure } from "../base/failures.js";
import type { Network } from "../base/network.js";
import type { Query } from "../base/project.js";
import type { Settings } from "../base/settings.js";
import { Store } from "../base/store.js";
import { disk } from "./disk.js";
import { thisMachine } from "./machine.js";
import { settingsFor, type SettingsSources } from "./settings.js";

/** A store over this machine's disk and network. */
export class Workspace {
  readonly store: Store;

  private readonly settings: Query<Settings> = (project, path) => settingsFor(project, path, this.sources);

  constructor(private sources: SettingsSources) {
    const network: Network = {
      download: () => Promise.resolve({ kind: "failed", reason: "podls is offline" }),
    };
    this.store = new Store({ ...disk, machine: thisMachine(), network, settings: this.settings });
    this.store.onFailure = (error) => reportFailure("background work", error);
  }

  configure(changes: SettingsSources): void {
    this.sources = { ...this.sources, ...changes };
    this.store.forget(this.settings);
  }
}
