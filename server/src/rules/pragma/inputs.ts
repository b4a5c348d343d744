import { variablesIn } from "../../pragmas/depdir.js";
import { lastPragma, type Pragma, type Script, scriptAt, type Word } from "../../pragmas/script.js";
import type { Scalar } from "../../pragmas/yaml-scalar.js";
import type { RuleInput } from "../rule.js";

export const pogoScript: RuleInput<Script> = { kinds: ["script"], read: scriptAt };

export interface DepdirPath {
  readonly script: Script;
  readonly pragma: Pragma;
  readonly folder: Scalar;
  readonly variables: readonly Word[];
}

/** This input is the last depdir, which is the one that Pogo uses. */
export const depdirPath: RuleInput<DepdirPath> = {
  kinds: ["script"],
  read(project, path) {
    const script = scriptAt(project, path);
    const pragma = script && lastPragma(script, "depdir");
    if (!script || pragma?.value.kind !== "scalar") return undefined;
    return { script, pragma, folder: pragma.value, variables: variablesIn(script, pragma.value) };
  },
};
