import type { Demand } from "./demand.js";
import { Nogood } from "./nogood.js";
import type { State } from "./state.js";

/** CocoaPods refuses specs that depend on each other, and looks for versions that don't. */
export function findCycle(state: State): Nogood | undefined {
  const dependencies = new Map<string, Demand[]>();
  for (const demand of state.demands) {
    const dependent = demand.parent?.demand.name;
    if (dependent === undefined) continue;
    const others = dependencies.get(dependent);
    if (others) others.push(demand);
    else dependencies.set(dependent, [demand]);
  }

  const cleared = new Set<string>();
  const path: Demand[] = [];
  function visit(demand: Demand): Nogood | undefined {
    if (cleared.has(demand.name)) return undefined;
    const start = path.findIndex(({ name }) => name === demand.name);
    if (start >= 0) return cycleOf([...path.slice(start + 1), demand], path[start] ?? demand);

    path.push(demand);
    for (const next of dependencies.get(demand.name) ?? []) {
      const cycle = visit(next);
      if (cycle) return cycle;
    }
    path.pop();
    cleared.add(demand.name);
    return undefined;
  }

  for (const demand of state.demands) {
    const cycle = visit(demand);
    if (cycle) return cycle;
  }
  return undefined;
}

function cycleOf(links: readonly Demand[], entry: Demand): Nogood {
  const specs = [entry, ...links.slice(0, -1)].map(({ name }) => name);
  const nogood = new Nogood({ kind: "cycle", entry, specs });
  for (const link of links) nogood.addOriginOf(link);
  return nogood;
}
