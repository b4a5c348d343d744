// Names that mean something in JavaScript, Swift or Dart, and nothing in Ruby.

import type { Span } from "../base/text/span.js";
import { preferredQuote, quoted } from "../edits/ruby.js";
import type { Evaluation, Failure } from "../ruby/evaluator/evaluation.js";
import type { Call, Node } from "../ruby/syntax/tree.js";
import { nodesAt } from "../ruby/syntax/walk.js";
import type { Finding } from "./rule.js";
import { changeTo } from "./suggestions.js";

/** A key is a bare name, or a name with the method that is called on it. */
const RUBY_SPELLINGS = new Map(
  Object.entries({
    null: "nil",
    undefined: "nil",
    NULL: "nil",
    None: "nil",
    True: "true",
    False: "false",
    YES: "true",
    NO: "false",
    __dirname: "__dir__",
    __filename: "__FILE__",
    parseInt: "Integer",
    parseFloat: "Float",
    println: "puts",
    debugPrint: "puts",
    "console.log": "puts",
    "console.info": "puts",
    "console.warn": "warn",
    "console.error": "warn",
    "process.env": "ENV",
    "process.cwd": "Dir.pwd",
    "process.exit": "exit",
    "path.join": "File.join",
    "path.dirname": "File.dirname",
    "path.basename": "File.basename",
    "fs.existsSync": "File.exist?",
    "fs.readFileSync": "File.read",
  }),
);

/** The finding for an undefined name that comes from another language. Undefined for any other failure. */
export function foreignHabit({ file }: Evaluation, failure: Failure): Omit<Finding, "at"> | undefined {
  const { node, at } = failure;
  if (!node || (failure.kind !== "undefined-method" && failure.kind !== "undefined-constant"))
    return undefined;
  if (failure.kind === "undefined-method" && failure.receiver) return undefined;
  const { name } = failure;
  const [first] = node.kind === "call" ? node.args : [];
  if (/^(const|let|var|val|final)$/.test(name) && first?.kind === "assignment") {
    const edits = [{ start: node.start, end: first.start, text: "" }];
    return {
      message: `Ruby has no ${name}: assigning to a name is enough.`,
      fixes: [{ title: `Remove ${name}`, edits }],
    };
  }

  const enclosing = nodesAt(file.body, at.start);
  const member = callOn(node, enclosing);
  const qualified = member && `${name}.${member.name}`;
  const isQualified = qualified !== undefined && RUBY_SPELLINGS.has(qualified);
  const written = isQualified ? qualified : name;
  const spelling = RUBY_SPELLINGS.get(written);
  if (!spelling) return undefined;
  // In a build setting, YES and NO are text.
  if (/^(YES|NO)$/.test(name)) return yesOrNo(file.text, at, name, spelling);

  const variable = written === "process.env" && member ? callOn(member, enclosing) : undefined;
  const isDotted = variable?.form === "bare";
  const meant = isDotted ? `ENV[${quoted(variable.name, preferredQuote(file.text))}]` : spelling;
  const last = isDotted ? variable : isQualified ? member : undefined;
  const span = { start: at.start, end: last?.nameSpan.end ?? at.end };
  return { message: `Ruby has no ${written}. Write ${meant}.`, fixes: changeTo(span, meant) };
}

function callOn(receiver: Node, enclosing: readonly Node[]): Call | undefined {
  return enclosing.find((each): each is Call => each.kind === "call" && each.receiver === receiver);
}

function yesOrNo(text: string, at: Span, name: string, flag: string): Omit<Finding, "at"> {
  const asText = quoted(name, preferredQuote(text));
  return {
    message: `Ruby has no ${name}. Write ${asText} for a build setting, and ${flag} elsewhere.`,
    fixes: [...changeTo(at, asText), ...changeTo(at, flag)],
  };
}
