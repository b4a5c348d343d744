import { groupedBy } from "../../base/groups.js";
import { inlineCode, plainText } from "../../base/text/markdown.js";
import { abridged, counted, listOf, someOf } from "../../base/text/words.js";
import type { Setting } from "../../hooks/index.js";
import { Configuration } from "../../hooks/objects/configuration.js";
import { type SettingAccess, type SettingsTable, targetOf } from "../../hooks/settings/table.js";

/** What one line does to one configuration. The values are Markdown. */
interface Change {
  readonly owner: string;
  readonly configuration: string | undefined;
  readonly from: string;
  readonly to: string;
}

const MAX_ROWS = 8;
const MAX_NAMES = 4;
const OTHER_PODS = "other pods";

/** A sentence and a table, in Markdown, for all the times that one line read or wrote a setting. */
export function describeChanges(accesses: readonly SettingAccess[]): string {
  const reached = accesses.filter(({ reach }) => reach !== "skipped");
  if (reached.length === 0) return "This reaches no target.";
  const changes = [...groupedBy(reached, ({ table }) => table).values()].flatMap(
    (all) => changeBy(all) ?? [],
  );
  const configurations = configurationsOf(changes);
  const rows = [...groupedBy(changes, ({ from, to }) => `${from} | ${to}`)].map(([values, group]) => {
    const own = configurationsOf(group);
    const only = own.length < configurations.length ? ` (${own.join(", ")})` : "";
    return `| ${plainText(ownersOf(group) + only)} | ${values} |`;
  });

  const verb = reached.every(({ reach }) => reach === "taken") ? "Reaches" : "May reach";
  const owners = new Set(changes.map(({ owner }) => owner));
  const extent =
    owners.size === 1 || owners.has(OTHER_PODS) ? ownersOf(changes) : counted(owners.size, "target");
  const where = configurations.length > 0 ? `, in ${listOf(configurations)}` : "";
  return [
    `${verb} ${plainText(extent + where)}.`,
    "",
    "| Targets | Before | After |",
    "| --- | --- | --- |",
    ...rows.slice(0, MAX_ROWS),
    ...(rows.length > MAX_ROWS ? [`| ${counted(rows.length - MAX_ROWS, "more row")} | | |`] : []),
  ].join("\n");
}

function changeBy(accesses: readonly SettingAccess[]): Change | undefined {
  const [first] = accesses;
  if (!first) return undefined;
  const { table, key, before, at } = first;
  const write = accesses.findLast(({ action }) => action === "write");
  const final = table.setting(key);
  // A value that is only read may be changed in place, as by `<<`.
  const isChangedHere = final.kind === "set" && final.at?.start === at.start;
  const after = write?.after ?? (isChangedHere ? final : before);
  const [from, to, last] = [cell(before), cell(after), cell(final)];
  const isOverwritten = write?.reach === "taken" && final.kind === "set" && last !== to;
  const shown = to === from && after.kind !== "unknown" ? "the same" : to;
  return {
    owner: ownerOf(table),
    configuration: table.place instanceof Configuration ? table.place.name : undefined,
    from,
    to: isOverwritten ? `${shown}, later ${last}` : shown,
  };
}

function ownerOf(table: SettingsTable): string {
  const target = targetOf(table);
  if (target) return target.parts.name ?? OTHER_PODS;
  return table.place instanceof Configuration ? table.place.owner.description : "an xcconfig file";
}

function cell(setting: Setting): string {
  if (setting.kind !== "set") return setting.kind === "unset" ? "not set" : "unknown";
  return setting.value.trim() === "" ? "empty" : inlineCode(abridged(setting.value)).replaceAll("|", "\\|");
}

function ownersOf(changes: readonly Change[]): string {
  return someOf(
    changes.map(({ owner }) => owner),
    MAX_NAMES,
  );
}

function configurationsOf(changes: readonly Change[]): string[] {
  return [...new Set(changes.flatMap(({ configuration }) => configuration ?? []))].sort();
}
