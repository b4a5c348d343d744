import type { Call, Def } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { labelOf, signatureOf } from "../../schema/describe.js";
import { FRAMEWORK_HELPERS } from "../../schema/frameworks/index.js";
import { calleeOf } from "../context/callee.js";
import { installedHelper, type Source } from "../context/installed-helper.js";
import { type Place, typingPlaceAt } from "../context/place.js";
import { textAt } from "../context/slot.js";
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
  const installed =
    method && FRAMEWORK_HELPERS.has(call.name) ? installedHelper(place, call.name) : undefined;
  if (installed?.def.parameters.length)
    return { ...signatureFrom(installed, place, call, position), summary: method?.summary };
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
  const def = walk(place.evaluation.file.body).find(
    (node): node is Def => node.kind === "def" && node.name === call.name,
  );
  return def?.parameters.length ? signatureFrom({ def, text: place.text }, place, call, position) : undefined;
}

/** Returns a signature as its definition spells it. */
function signatureFrom({ def, text }: Source, place: Place, call: Call, position: number): Signature {
  const labels = def.parameters.map(({ role, name, start, end, fallback }) => {
    const sigil = role === "rest" ? "*" : role === "keyword-rest" ? "**" : role === "block" ? "&" : "";
    const written = text.slice(start, fallback?.end ?? end).replace(/\s+/g, " ");
    return role === "keyword" && !fallback ? `${name}:` : sigil + written;
  });
  const argument = call.args[position];
  const pairs = argument?.kind === "hash" ? argument.entries.filter((entry) => entry.kind === "pair") : [];
  const key = textAt(place, pairs.findLast(({ start }) => start <= place.offset)?.key);
  const keyword = def.parameters.findIndex(({ role, name }) => role === "keyword" && name === key);
  return {
    label: `${def.name}(${labels.join(", ")})`,
    parameters: labels.map((label) => ({ label })),
    active: keyword >= 0 ? keyword : Math.min(position, labels.length - 1),
  };
}
