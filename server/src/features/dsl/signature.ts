import type { Call, Def } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { labelOf, signatureOf } from "../../schema/describe.js";
import { calleeOf } from "../context/callee.js";
import { type Place, typingPlaceAt } from "../context/place.js";
import type { Cursor } from "../feature.js";

export interface Signature {
  readonly label: string;
  /** The summary is Markdown. */
  readonly summary?: string;
  /** Each label is a part of the signature's. */
  readonly parameters: readonly { readonly label: string; readonly summary?: string }[];
  readonly active: number;
}

/** Returns the signature of the innermost call whose arguments hold the cursor. */
export function signatureAt(cursor: Cursor): Signature | undefined {
  const place = typingPlaceAt(cursor);
  for (const node of place?.nodes.toReversed() ?? []) {
    if (node.kind === "block") return undefined;
    const isAround =
      node.kind === "call" &&
      node.form !== "index" &&
      node.form !== "operator" &&
      cursor.offset > node.nameSpan.end;
    const signature = place && isAround ? signatureFor(place, node) : undefined;
    if (signature) return signature;
  }
  return undefined;
}

function signatureFor(place: Place, call: Call): Signature | undefined {
  const position = Math.max(
    0,
    call.args.findLastIndex(({ start }) => start <= place.offset),
  );
  const method = calleeOf(place, call)?.method;
  if (method?.parameters?.length) {
    const { parameters } = method;
    const repeating = parameters.slice(0, position + 1).findIndex(({ repeats }) => repeats);
    const isOption =
      call.args[position]?.kind === "hash" || (repeating >= 0 && call.args[position]?.kind === "symbol");
    return {
      label: signatureOf(method),
      summary: method.summary,
      parameters: parameters.map((parameter) => ({ label: labelOf(parameter), summary: parameter.summary })),
      active: isOption ? parameters.length - 1 : repeating >= 0 ? repeating : position,
    };
  }
  const own = walk(place.evaluation.file.body).find(
    (node): node is Def => node.kind === "def" && node.name === call.name,
  );
  if (!own?.parameters.length) return undefined;
  const labels = own.parameters.map(({ role, name, start, end, fallback }) => {
    const sigil = role === "rest" ? "*" : role === "keyword-rest" ? "**" : role === "block" ? "&" : "";
    return role === "keyword" && !fallback
      ? `${name}:`
      : sigil + place.text.slice(start, fallback?.end ?? end);
  });
  return {
    label: `${own.name}(${labels.join(", ")})`,
    parameters: labels.map((label) => ({ label })),
    active: Math.min(position, labels.length - 1),
  };
}
