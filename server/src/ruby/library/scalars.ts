// These are the few methods of nil, symbols and procs.

import { runProc } from "../evaluator/procs.js";
import { hash } from "../values/hash.js";
import {
  array,
  float,
  integer,
  NIL,
  type NilValue,
  type Proc,
  string,
  symbol,
  type SymbolValue,
} from "../values/value.js";
import { methods } from "./methods.js";

export const NIL_METHODS = methods<NilValue>({
  to_a: () => array([]),
  to_h: () => hash(),
  to_i: () => integer(0),
  to_f: () => float(0),
  "=~": () => NIL,
});

export const SYMBOL = methods<SymbolValue>({
  "to_sym to_proc": (self) => self,
  name: (self) => string(self.text),
  "upcase downcase capitalize": (self, call) => {
    const changed = call.resend({ receiver: string(self.text) });
    return changed.kind === "string" ? symbol(changed.text) : changed;
  },
  "size length empty? start_with? end_with? [] =~ match match?": (self, call) =>
    call.resend({ receiver: string(self.text) }),
});

export const PROC = methods<Proc>({
  "call [] === yield": (self, call) =>
    runProc(call.run, self, { args: call.hasUnknownSplat ? undefined : call.args, block: call.block }),
  to_proc: (self) => self,
});
