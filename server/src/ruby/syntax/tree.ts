// The tree describes Ruby as plain objects. Nothing outside this folder sees tree-sitter.

import type { Span } from "../../base/text/span.js";

export interface RubyFile {
  readonly path: string;
  readonly text: string;
  /** Half-typed lines are repaired or left out, so that the statements around them stay whole. */
  readonly body: Body;
  readonly comments: readonly Span[];
  /** There is one problem per cause. */
  readonly problems: readonly SyntaxProblem[];
}

export interface SyntaxProblem extends Span {
  readonly kind:
    | "invalid"
    | "missing-end"
    | "extra-end"
    | "unclosed-string"
    | "unclosed-bracket"
    | "unfinished-line"
    | "curly-quotes"
    | "merge-conflict"
    | "too-complex";
  readonly message: string;
  readonly fix?: {
    readonly title: string;
    readonly edits: readonly (Span & { readonly text: string })[];
    readonly safe?: boolean;
    readonly breaksNothing?: boolean;
  };
}

export type Body = readonly Node[];

export type Node =
  | StringNode
  | AdjacentStrings
  | SymbolNode
  | RegexpNode
  | ShellNode
  | NumberNode
  | Keyword
  | ArrayNode
  | HashNode
  | Pair
  | Splat
  | RangeNode
  | Identifier
  | Variable
  | Constant
  | Call
  | Block
  | Yield
  | Assignment
  | Targets
  | Logical
  | Not
  | Defined
  | If
  | Case
  | While
  | For
  | Begin
  | Jump
  | Def
  | ModuleNode
  | Unsupported
  | Broken;

/** A part is a run of literal text with its escapes resolved, or `#{…}`. */
export type StringPart = (Span & { readonly text: string }) | (Span & { readonly body: Body });

/** For a heredoc the span is the opener (`<<~DESC`), and `<<~` has already removed the indentation. */
export interface StringNode extends Span {
  readonly kind: "string";
  /** `bare` is a word of `%w[…]`. */
  readonly quote: "'" | '"' | "percent" | "heredoc" | "bare";
  /** This is the span between the delimiters. */
  readonly content: Span;
  readonly parts: readonly StringPart[];
}

/** These are strings as in `'a' 'b'`, which Ruby joins. */
export interface AdjacentStrings extends Span {
  readonly kind: "adjacent-strings";
  readonly strings: readonly StringNode[];
}

/** A symbol is `:a`, `:"a"`, a word of `%i[…]`, and the keys `a:` and `"a":`, whose span leaves out the colon. */
export interface SymbolNode extends Span {
  readonly kind: "symbol";
  readonly parts: readonly StringPart[];
}

/** Its parts keep their backslashes. */
export interface RegexpNode extends Span {
  readonly kind: "regexp";
  readonly parts: readonly StringPart[];
  readonly flags: string;
}

/** A shell command is written with backticks or `%x(…)`. */
export interface ShellNode extends Span {
  readonly kind: "shell";
  readonly parts: readonly StringPart[];
}

export interface NumberNode extends Span {
  readonly kind: "integer" | "float";
  readonly value: number;
}

export interface Keyword extends Span {
  readonly kind: "nil" | "true" | "false" | "self";
}

export interface ArrayNode extends Span {
  readonly kind: "array";
  /** It is false for the right side of `a = 1, 2`. */
  readonly bracketed: boolean;
  readonly items: readonly Node[];
}

export interface HashNode extends Span {
  readonly kind: "hash";
  /** It is false for the trailing options of a call, which are gathered into one hash. */
  readonly braced: boolean;
  readonly entries: readonly (Pair | Splat)[];
}

export interface Pair extends Span {
  readonly kind: "pair";
  /** The styles are `:a => 1` or `a: 1`. */
  readonly style: "rocket" | "colon";
  readonly key: Node;
  /** For the shorthand `a:`, this is an identifier on the key's span. */
  readonly value: Node;
}

/** A splat is `*a` in a list, `**a` in a hash. */
export interface Splat extends Span {
  readonly kind: "splat";
  readonly value?: Node;
}

export interface RangeNode extends Span {
  readonly kind: "range";
  readonly from?: Node;
  readonly to?: Node;
  readonly exclusive: boolean;
}

/** An identifier is a local variable or a call without arguments: only evaluation can tell. `__FILE__` is one too. */
export interface Identifier extends Span {
  readonly kind: "identifier";
  readonly name: string;
}

/** A variable is `@a`, `@@a` or `$a`; the name includes the sigil. */
export interface Variable extends Span {
  readonly kind: "variable";
  readonly name: string;
}

export interface Constant extends Span {
  readonly kind: "constant";
  /** This is the `A` of `A::B`. */
  readonly scope?: Node;
  readonly name: string;
  readonly nameSpan: Span;
}

/** Calls include `a[i]` (named `[]`) and operators: `a + b` (`+`), `a != b` (`!=`), `-a` (`-@`). */
export interface Call extends Span {
  readonly kind: "call";
  readonly form: "bare" | "parentheses" | "index" | "operator";
  readonly receiver?: Node;
  /** The call is written with `&.`. */
  readonly safe: boolean;
  /** It is empty for a half-typed `s.`, with `nameSpan` after the dot. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly args: readonly Node[];
  readonly block?: Block;
  /** This is the `x` of `&x`. */
  readonly blockArgument?: Node;
}

/** A block is `do … end` or `{ … }` after a call, or on its own the lambda `-> { … }`. */
export interface Block extends Span {
  readonly kind: "block";
  readonly parameters: readonly Parameter[];
  readonly body: Body;
  /** This reaches from after the opener and parameters to before `end` or `}`. */
  readonly inside: Span;
}

/** The span is the name alone. */
export interface Parameter extends Span {
  readonly role: "positional" | "rest" | "keyword" | "keyword-rest" | "block" | "group";
  /** It is empty for a bare `*` and for a group. */
  readonly name: string;
  readonly fallback?: Node;
  /** These are the members of a group, as in `|(a, b), c|`. */
  readonly members?: readonly Parameter[];
}

export interface Yield extends Span {
  readonly kind: "yield";
  readonly args: readonly Node[];
}

export interface Assignment extends Span {
  readonly kind: "assignment";
  /** This is an identifier, variable, constant, call (`s.name`, `h[k]`) or list of targets. */
  readonly target: Node;
  /** This is the `+` of `+=`, or the `||` of `||=`. */
  readonly operator?: string;
  readonly value: Node;
}

/** This is the left side of `a, *b = …`. */
export interface Targets extends Span {
  readonly kind: "targets";
  readonly items: readonly Node[];
}

export interface Logical extends Span {
  readonly kind: "and" | "or";
  readonly left: Node;
  readonly right: Node;
}

export interface Not extends Span {
  readonly kind: "not";
  readonly operand: Node;
}

export interface Defined extends Span {
  readonly kind: "defined";
  readonly operand: Node;
}

/** `unless` has its branches swapped; `elsif` is an `if` alone in `otherwise`. */
export interface If extends Span {
  readonly kind: "if";
  readonly form: "statement" | "elsif" | "modifier" | "ternary";
  readonly condition: Node;
  readonly then: Body;
  readonly otherwise: Body;
}

export interface Case extends Span {
  readonly kind: "case";
  readonly subject?: Node;
  readonly whens: readonly (Span & { readonly patterns: readonly Node[]; readonly body: Body })[];
  readonly otherwise: Body;
}

export interface While extends Span {
  readonly kind: "while";
  readonly form: "statement" | "modifier";
  readonly until: boolean;
  readonly condition: Node;
  readonly body: Body;
}

export interface For extends Span {
  readonly kind: "for";
  readonly target: Node;
  readonly collection: Node;
  readonly body: Body;
}

/** `implicit` is the body of a `def` or block that has `rescue` or `ensure`; `modifier` is `a rescue b`. */
export interface Begin extends Span {
  readonly kind: "begin";
  readonly form: "statement" | "parentheses" | "implicit" | "modifier";
  readonly body: Body;
  readonly rescues: readonly Rescue[];
  readonly otherwise: Body;
  readonly ensure: Body;
}

export interface Rescue extends Span {
  readonly classes: readonly Node[];
  readonly target?: Node;
  readonly body: Body;
}

export interface Jump extends Span {
  readonly kind: "return" | "break" | "next";
  readonly value?: Node;
}

export interface Def extends Span {
  readonly kind: "def";
  /** This is the `self` of `def self.a`. */
  readonly owner?: Node;
  readonly name: string;
  readonly nameSpan: Span;
  readonly parameters: readonly Parameter[];
  readonly body: Body;
}

/** For `class << self`, `name` is the expression after `<<`. */
export interface ModuleNode extends Span {
  readonly kind: "module";
  readonly form: "module" | "class" | "singleton";
  readonly name: Node;
  readonly superclass?: Node;
  readonly body: Body;
}

/** Valid Ruby that podls does not evaluate, such as pattern matching or `alias`. */
export interface Unsupported extends Span {
  readonly kind: "unsupported";
  /** This names the construct, for the reason that a value is unknown. */
  readonly what: string;
  readonly children: readonly Node[];
}

/** This is text that a syntax problem covers, or the gap where something is still to be typed. */
export interface Broken extends Span {
  readonly kind: "broken";
}
