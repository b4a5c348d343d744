import { reportFailure } from "../base/failures.js";
import type { Network } from "../base/query/network.js";
import type { Machine, Project, Query } from "../base/query/project.js";
import type { Settings } from "../base/settings/settings.js";
import { Store, type StoreHost } from "../base/query/store.js";
import { openedFolders } from "../base/trust/confined.js";
import { diskWithGuardedLinks } from "./links.js";
import { thisMachine } from "./machine.js";
import { createNetwork, type NetworkOptions } from "./network/index.js";
import { settingsFor, type SettingsSources } from "./settings.js";

export interface WorkspaceOptions extends SettingsSources {
  /** Outside a repository, a manifest may read all of the opened folder that it lies in. */
  readonly openedFolders?: readonly string[];
}

/** A workspace is a store over this machine's disk and network. */
export class Workspace {
  readonly store: Store;

  private readonly host: StoreHost;
  private readonly settings: Query<Settings> = (project, path) => settingsFor(project, path, this.sources);

  constructor(
    private sources: WorkspaceOptions,
    networkOptions: NetworkOptions = {},
    thread?: Pick<Machine, "beforeLongWork" | "isWaitedFor">,
  ) {
    const online = createNetwork({ ...networkOptions, onSaved: (path) => this.store.fileChanged(path) });
    const network: Network = {
      // Analysis does not ask when offline. This makes sure that no bug in it can.
      download: (request, signal) =>
        this.sources.overrides?.offline
          ? Promise.resolve({ kind: "failed", reason: "podls is offline" })
          : online.download(request, signal),
    };
    const machine = { ...thisMachine(), ...thread, openedFolders: () => this.sources.openedFolders ?? [] };
    this.host = { ...diskWithGuardedLinks(machine), machine, network, settings: this.settings };
    this.store = new Store(this.host);
    this.store.onFailure = (error) => reportFailure("background work", error);
  }

  /** A view of the disk for one job. What is read through it is neither kept nor watched by `store`. */
  scratchProject(): Project {
    return new Store(this.host).project;
  }

  configure(changes: WorkspaceOptions): void {
    this.sources = { ...this.sources, ...changes };
    this.store.forget(this.settings);
    if (changes.openedFolders) this.store.forget(openedFolders);
  }
}
