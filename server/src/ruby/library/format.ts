import type { Invocation } from "../evaluator/invocation.js";
import { symbolEntry } from "../values/hash.js";
import { toText } from "../values/text.js";
import { isNumber, type Value } from "../values/value.js";

/** Implements `format` and `String#%`, for `%s`, `%d`, `%.2f` and `%{name}`. */
export function format(template: string, args: readonly Value[], call: Invocation): string {
  const [named] = args;
  let next = 0;
  const render = (directive: string, name?: string, precision?: string): string => {
    if (directive === "%%") return "%";
    const byName = name !== undefined && named?.kind === "hash" ? symbolEntry(named, name)?.value : undefined;
    const value = call.whole((name === undefined ? args[next++] : byName) ?? call.misuse());
    if (directive === "%s" || name !== undefined) return toText(value);
    if (!isNumber(value) || directive === "%") return call.misuse();
    if (directive === "%d") return String(Math.trunc(value.value));
    const digits = Number(precision ?? 6);
    // Ruby rounds a half to the even digit, and JavaScript rounds it up.
    return Math.abs(value.value * 10 ** digits) % 1 === 0.5 ? call.misuse() : value.value.toFixed(digits);
  };
  return template.replace(
    /%(?:[%sd]|\{(\w+)\}|(?:\.(\d))?f)?/g,
    (directive, name?: string, precision?: string) => {
      const text = render(directive, name, precision);
      call.run.budget.spendOnText(text.length);
      return text;
    },
  );
}
