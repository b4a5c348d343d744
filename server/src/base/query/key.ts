/** The text under which the answer for a query's argument is kept. Equal data gives equal keys. */
export function keyOf(argument: unknown): string {
  return typeof argument === "string" ? argument : JSON.stringify(argument, withCollections);
}

/** JSON would write every map and set as `{}`. */
function withCollections(_name: string, value: unknown): unknown {
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
