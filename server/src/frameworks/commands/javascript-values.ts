// The values of a Node script, and what can be done with them.

const MAX_TEXT_LENGTH = 10_000;

/** Stands for a value that podls cannot work out. */
export const UNKNOWN = Symbol("unknown");

/** An object with this key may have others that podls cannot work out. */
export const HAS_MORE = Symbol("has more");

export type Properties = Record<string | symbol, unknown>;

/** Thrown by a built-in function where Node would throw. */
export class ScriptError {
  constructor(readonly message: string) {}
}

/** Thrown by `process.exit`, which no script can catch. */
export class ScriptExit {
  constructor(readonly status: unknown) {}
}

/** What `require` gives for a script, which then runs as a part of the one that asked. */
export class ScriptModule {
  constructor(
    readonly text: string,
    readonly globals: Properties,
  ) {}
}

export function propertyOf(owner: unknown, key: unknown): unknown {
  if (owner === undefined || owner === null) return undefined;
  if (!hasProperties(owner) || (typeof key !== "string" && typeof key !== "number")) return UNKNOWN;
  if (Object.hasOwn(owner, key)) return owner[key];
  return HAS_MORE in owner || Array.isArray(owner) ? UNKNOWN : undefined;
}

export function hasProperties(value: unknown): value is Properties {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** Only objects that a script made can change, since the others are shared or cached. */
export function isScriptsOwn(owner: unknown): owner is Properties {
  return hasProperties(owner) && Object.getPrototypeOf(owner) === null;
}

export function store(owner: unknown, key: unknown, value: unknown): undefined {
  if (!isScriptsOwn(owner)) return;
  if (typeof key === "string") owner[key] = value;
  else owner[HAS_MORE] = true;
}

/** The only functions that a script can get hold of are its own and those among its globals. */
export function invoke(callee: unknown, args: unknown[]): unknown {
  return typeof callee === "function" ? (callee as (...args: unknown[]) => unknown)(...args) : UNKNOWN;
}

export function combine(operator: string, left: unknown, right: unknown): unknown {
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;
  if (operator === "+") return concatenate([left, right]);
  if (operator === "-") return typeof left === "number" && typeof right === "number" ? left - right : UNKNOWN;
  const isLoose = operator.length === 2;
  const isSame = isLoose ? (left ?? null) === (right ?? null) : left === right;
  return /^[=!]==?$/.test(operator) ? isSame === operator.startsWith("=") : UNKNOWN;
}

export function concatenate(parts: readonly unknown[]): unknown {
  const text = parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
  return text === undefined || text.length > MAX_TEXT_LENGTH ? UNKNOWN : text;
}
