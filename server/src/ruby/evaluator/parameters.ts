import type { FailureCause } from "./evaluation.js";
import type { Node, Parameter } from "../syntax/tree.js";
import { hash, symbolEntry } from "../values/hash.js";
import {
  array,
  type HashValue,
  nameOf,
  NIL,
  type Proc,
  takenFrom,
  unknown,
  type Value,
} from "../values/value.js";
import { destructure } from "./assignment.js";
import { evaluate } from "./expressions.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";

/** Why Ruby would refuse a call of the method. `last` is the last argument as it is written. */
export function argumentMismatch(
  method: Proc,
  name: string,
  args: readonly Value[],
  last: Node | undefined,
): FailureCause | undefined {
  const { parameters } = method.node;
  if (matchOneToOne(parameters, args)) return undefined;
  const expected = arityMismatch(method, args);
  if (expected) return { kind: "wrong-arguments", name, given: args.length, expected };
  const options = args.at(-1);
  const accepted = parameters.filter(({ role }) => role === "keyword").map((parameter) => parameter.name);
  const required = parameters.filter((parameter) => isPositional(parameter) && !parameter.fallback);
  const takesAny = accepted.length === 0 || parameters.some(({ role }) => role === "keyword-rest");
  const areKeywords = last?.kind === "hash" && !last.braced && args.length > required.length;
  if (takesAny || !areKeywords || options?.kind !== "hash") return undefined;
  const keyword = [...options.entries.values()]
    .flatMap(({ key, maybe }) => (key.kind === "symbol" && !maybe && !key.assumed ? key.text : []))
    .find((given) => !accepted.includes(given));
  return keyword === undefined ? undefined : { kind: "unknown-keyword", name, keyword, accepted };
}

/** Returns how many arguments a method wants, in words, if `args` are not that many. */
function arityMismatch({ node: { parameters } }: Proc, args: readonly Value[]): string | undefined {
  const positional = parameters.filter(isPositional);
  const least = positional.filter((parameter) => !parameter.fallback).length;
  const most = parameters.some((parameter) => parameter.role === "rest") ? Infinity : positional.length;
  const last = args.at(-1)?.kind;
  const mayEndInKeywords = parameters.some(isKeyword) && (last === "hash" || last === "unknown");
  if (args.length >= least && args.length - Number(mayEndInKeywords) <= most) return undefined;
  return describeArity(least, most);
}

export function describeArity(least: number, most: number): string {
  return least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
}

export function bindParameters(
  run: EvalContext,
  scope: Scope,
  proc: Proc,
  given: readonly Value[] | undefined,
  block: Value | undefined,
): void {
  const { parameters } = proc.node;
  if (parameters.length === 0) {
    if (proc.node.kind === "block") bindImplicit(scope, given);
  } else if (given && matchOneToOne(parameters, given)) {
    given.forEach((value, index) => scope.locals.set(parameters[index]?.name ?? "", value));
  } else {
    distribute(run, scope, proc, given, block);
  }
}

/** Tells whether there is an argument for each parameter, and each parameter is just a name. */
function matchOneToOne(parameters: readonly Parameter[], args: readonly Value[]): boolean {
  return parameters.length === args.length && parameters.every(({ role }) => role === "positional");
}

function distribute(
  run: EvalContext,
  scope: Scope,
  proc: Proc,
  given: readonly Value[] | undefined,
  block: Value | undefined,
): void {
  const { parameters } = proc.node;
  const bind = (parameter: Parameter, value: Value): void => {
    const { members } = parameter;
    if (!members) return void scope.locals.set(parameter.name, value);
    const parts = destructure(
      value,
      members.length,
      members.findIndex((member) => member.role === "rest"),
    );
    members.forEach((member, index) => bind(member, takenFrom(value, parts[index] ?? NIL)));
  };
  const fallbackOf = ({ fallback }: Parameter): Value => (fallback ? evaluate(run, scope, fallback) : NIL);

  if (!given) {
    for (const parameter of parameters) bind(parameter, unknown(`${parameter.name} is a parameter`));
    return;
  }

  const args = spreadForBlock(proc, given);
  const positional = parameters.filter(isPositional);
  const required = positional.filter((parameter) => !parameter.fallback).length;
  const last = args.at(-1);
  const takesLast = parameters.some(isKeyword) && args.length > required;
  const keywords = takesLast && (last?.kind === "hash" || last?.kind === "unknown") ? args.pop() : undefined;
  let optional = args.length - required;
  let requiredLeft = required;

  for (const parameter of parameters) {
    if (parameter.role === "block") bind(parameter, block ?? NIL);
    else if (parameter.role === "rest")
      bind(parameter, array(args.splice(0, Math.max(0, args.length - requiredLeft))));
    else if (keywords?.kind === "unknown" && isKeyword(parameter)) bind(parameter, keywords);
    else if (parameter.role === "keyword-rest")
      bind(parameter, takenFrom(keywords, otherKeywords(keywords, parameters)));
    else if (parameter.role === "keyword")
      bind(parameter, takenFrom(keywords, keywordValue(keywords, parameter) ?? fallbackOf(parameter)));
    else if (parameter.fallback) bind(parameter, (optional-- > 0 && args.shift()) || fallbackOf(parameter));
    else {
      bind(parameter, args.shift() ?? NIL);
      requiredLeft--;
    }
  }
}

/** A block with several parameters takes a lone list apart. */
function spreadForBlock({ isLambda, node: { parameters } }: Proc, args: readonly Value[]): Value[] {
  const [only] = args;
  const count = parameters.filter((parameter) => isPositional(parameter) || parameter.role === "rest").length;
  if (isLambda || count < 2 || args.length !== 1 || !only) return [...args];
  return only.kind === "array"
    ? only.items.map((item) => takenFrom(only, item))
    : destructure(only, count, -1);
}

function bindImplicit({ locals }: Scope, args: readonly Value[] | undefined): void {
  const [first = args ? NIL : unknown("it is a parameter")] = args ?? [];
  locals.set("it", first);
  // `_1` is the whole list unless `_2` is used too, which is too rare to tell apart.
  locals.set("_1", first.kind === "array" ? unknown("it is a numbered parameter") : first);
  locals.set("_2", args?.[1] ?? unknown("it is a numbered parameter"));
}

function keywordValue(keywords: Value | undefined, { name }: Parameter): Value | undefined {
  return keywords?.kind === "hash" ? symbolEntry(keywords, name)?.value : undefined;
}

function otherKeywords(keywords: Value | undefined, parameters: readonly Parameter[]): HashValue {
  const named = new Set(parameters.filter(({ role }) => role === "keyword").map(({ name }) => name));
  const entries = keywords?.kind === "hash" ? [...keywords.entries.values()] : [];
  return hash(entries.filter(({ key }) => !named.has(nameOf(key) ?? "")));
}

function isPositional({ role }: Parameter): boolean {
  return role === "positional" || role === "group";
}

function isKeyword({ role }: Parameter): boolean {
  return role === "keyword" || role === "keyword-rest";
}
