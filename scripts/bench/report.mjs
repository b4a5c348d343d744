export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The machine's speed drifts, so each value is held against the peer's from the same turn. */
export function medianRatio(values, peers) {
  return median(values.map((value, turn) => value / peers[turn]));
}

export function show(title, rows) {
  console.log(`\n${title}`);
  console.table(
    JSON.parse(
      JSON.stringify(rows, (_, value) => (typeof value === "number" ? Number(value.toPrecision(3)) : value)),
    ),
  );
}
