import { TOO_LARGE, weightOf } from "./deep.js";
import { type NumberValue, type RegexpValue, Unknowable, type Value } from "./value.js";

/** Implements Ruby's `to_s`, for a value that has one that podls knows and that is no list or hash. */
export function scalarText(value: Value | undefined): string | undefined {
  switch (value?.kind) {
    case "string":
    case "symbol":
      return value.text;
    case "nil":
      return "";
    case "boolean":
      return String(value.value);
    case "integer":
    case "float":
      return numberText(value);
    case "object":
      return value.text?.();
    default:
      return undefined;
  }
}

/** Implements Ruby's `to_s`. Throws Unknowable. */
export function toText(value: Value): string {
  if (value.kind === "regexp") return regexpText(value);
  return scalarText(value) ?? inspect(value);
}

/** Implements Ruby's `inspect`. Throws Unknowable. */
export function inspect(value: Value): string {
  if (!Number.isFinite(weightOf(value))) throw new Unknowable(TOO_LARGE);
  return render(value, (part) => {
    throw new Unknowable(part.kind === "unknown" ? part : "an object is turned into text");
  });
}

/** Returns the value as Ruby for people to read, with `…` for what is unknown. */
export function display(value: Value): string {
  return Number.isFinite(weightOf(value)) ? render(value, () => "…") : "…";
}

function render(value: Value, opaque: (part: Value) => string): string {
  switch (value.kind) {
    case "nil":
      return "nil";
    case "string":
      return JSON.stringify(value.text).replace(/#(?=[{$@])/g, "\\#");
    case "symbol":
      return /^[A-Za-z_]\w*[?!=]?$/.test(value.text) ? `:${value.text}` : `:${JSON.stringify(value.text)}`;
    case "array":
      return `[${value.items.map((item) => render(item, opaque)).join(", ")}]`;
    case "hash": {
      const pairs = [...value.entries.values()].map(
        (entry) => `${render(entry.key, opaque)} => ${render(entry.value, opaque)}`,
      );
      return `{${pairs.join(", ")}}`;
    }
    case "range":
      return `${value.from ?? ""}${value.exclusive ? "..." : ".."}${value.to ?? ""}`;
    case "regexp":
      return `/${value.source}/${value.flags}`;
    default:
      return scalarText(value) ?? opaque(value);
  }
}

function numberText({ kind, value }: NumberValue): string {
  if (kind === "integer") return String(value);
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e16))
    return Number.isInteger(value) ? value.toFixed(1) : String(value);
  return value
    .toExponential()
    .replace(/^(-?\d)e/, "$1.0e")
    .replace(/(?<=e[-+])\d$/, "0$&");
}

function regexpText({ source, flags }: RegexpValue): string {
  const [on, off] = [true, false].map((isOn) =>
    [..."mix"].filter((flag) => flags.includes(flag) === isOn).join(""),
  );
  return `(?${on}${off && `-${off}`}:${source})`;
}
