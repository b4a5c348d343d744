import {
  commands,
  type Disposable,
  EventEmitter,
  Range,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  Uri,
  window,
} from "vscode";
import type {
  PodfileOverview,
  PodOverview,
  TargetOverview,
  TargetPodOverview,
} from "../../server/src/lsp/custom-protocol.js";
import { groupedBy } from "../../server/src/base/groups.js";
import { counted } from "../../server/src/base/text/words.js";
import { labelOf, overviewsOf } from "./overview.js";
import type { Server } from "./server.js";

type Location = TargetOverview["location"];

export class Row extends TreeItem {
  children: () => Row[] = () => [];
  /** Only a pod's row has this. */
  pod?: { readonly name: string; readonly podfile: string };
}

/** Shows the Pods view: targets, their pods, and the pods that those depend on. */
export function showPodsView(server: Server): Disposable[] {
  const changed = new EventEmitter<void>();
  let overviews: readonly PodfileOverview[] = [];
  /** The ids of the rows that are open. That of a Podfile is its URI. */
  const expanded = new Set<string | undefined>();
  const roots = (): Row[] =>
    overviews.length === 1 ? overviews.flatMap(targetRows) : overviews.map(podfileRow);
  const view = window.createTreeView<Row>("podls.pods", {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getTreeItem: (row) => row,
      getChildren: (row) => row?.children() ?? roots(),
    },
  });

  async function refresh(): Promise<void> {
    // Typing should not keep the server busy for a view that nobody sees.
    if (!view.visible && overviews.length > 0) return;
    const shown = overviews.filter(({ uri }) => overviews.length === 1 || expanded.has(uri));
    const previous = overviews;
    overviews = await overviewsOf(
      server,
      shown.map(({ uri }) => uri),
    );
    if (JSON.stringify(overviews) === JSON.stringify(previous)) return;
    await commands.executeCommand("setContext", "podls.hasPodfiles", overviews.length > 0);
    changed.fire();
    // Only now is it known which Podfile's updates to ask for.
    if (overviews.length === 1 && shown.length === 0) await refresh();
  }

  return [
    view,
    changed,
    server.onChange(refresh),
    view.onDidChangeVisibility(refresh),
    view.onDidExpandElement(({ element }) => {
      expanded.add(element.id);
      if (overviews.some(({ uri }) => uri === element.id)) void refresh();
    }),
    view.onDidCollapseElement(({ element }) => expanded.delete(element.id)),
  ];
}

function podfileRow(overview: PodfileOverview): Row {
  const row = new Row(labelOf(overview), TreeItemCollapsibleState.Collapsed);
  return Object.assign(row, {
    id: overview.uri,
    iconPath: new ThemeIcon("file"),
    children: () => targetRows(overview),
  });
}

function targetRows(overview: PodfileOverview): Row[] {
  const locked = new Map(overview.pods.map((pod) => [pod.name, pod]));
  const podRow = (
    { name, location, library }: Partial<TargetPodOverview> & { name: string },
    above: string,
  ): Row => {
    const pod: Partial<PodOverview> = locked.get(name) ?? {};
    const row = new Row(
      name,
      pod.needs?.length ? TreeItemCollapsibleState.Collapsed : TreeItemCollapsibleState.None,
    );
    const id = `${above} ${name}`;
    return Object.assign(row, {
      id,
      description: [describeVersions(pod), library, pod.package?.isAtLastPod && "last pod release"]
        .filter(Boolean)
        .join(" · "),
      tooltip: describePackage(pod),
      iconPath: new ThemeIcon(pod.update ? "arrow-circle-up" : "package"),
      contextValue: pod.update && "outdated",
      command: reveal(location ?? pod.location),
      pod: { name, podfile: overview.uri },
      children: () => (pod.needs ?? []).map((needed) => podRow({ name: needed }, id)),
    });
  };
  const helperRow = (helper: string, pods: readonly TargetPodOverview[], above: string): Row => {
    const id = `${above} ${helper}`;
    return Object.assign(new Row(helper, TreeItemCollapsibleState.Collapsed), {
      id,
      description: counted(pods.length, "pod"),
      iconPath: new ThemeIcon("symbol-method"),
      command: reveal(pods[0]?.location),
      children: () => pods.map((pod) => podRow(pod, id)),
    });
  };
  return overview.targets.map(({ name, platform, location, pods }, index) => {
    const id = `${overview.uri} ${index}`;
    const row = new Row(
      name,
      pods.length > 0 ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.None,
    );
    const children = (): Row[] =>
      [...groupedBy(pods, ({ helper }) => helper)].flatMap(([helper, group]) =>
        helper === undefined ? group.map((pod) => podRow(pod, id)) : helperRow(helper, group, id),
      );
    return Object.assign(row, {
      id,
      description: platform,
      iconPath: new ThemeIcon("target"),
      command: reveal(location),
      children,
    });
  });
}

/** The arrow is only for what the row's button, `pod update`, would really do. */
export function describeVersions({ version = "not installed", update, newer }: Partial<PodOverview>): string {
  const move = update ? ` → ${update}` : "";
  return `${version}${move}${newer && newer !== update ? ` (latest ${newer})` : ""}`;
}

function describePackage({ package: found }: Partial<PodOverview>): string | undefined {
  if (!found) return undefined;
  const products = found.products.length > 0 ? `\nProducts: ${found.products.join(", ")}` : "";
  return `Swift package: ${found.url}${products}`;
}

function reveal(location: Location | undefined): TreeItem["command"] {
  if (!location) return undefined;
  const { start, end } = location.range;
  const selection = new Range(start.line, start.character, end.line, end.character);
  return { title: "Go to line", command: "vscode.open", arguments: [Uri.parse(location.uri), { selection }] };
}
