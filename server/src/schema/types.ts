// These are the shapes in which the DSL is described.

/** This is what every hover and reference page is made from. Texts are Markdown. */
export interface Documented {
  readonly name: string;
  /** One sentence says what it does. */
  readonly summary: string;
  /** This says when you want it, and what to watch for. */
  readonly details?: string;
  /** The example is Ruby. */
  readonly example?: string;
  /** This is the first CocoaPods release that has it. It is absent if it has always been there. */
  readonly since?: string;
  readonly link?: string;
}

/** A shape has the values that something takes, for completion, hover and validation. */
export interface Shape {
  readonly types: readonly ValueType[];
  /** The default is written as Ruby. */
  readonly default?: string;
  /**
   * The choices are symbols, or strings where `types` has no symbol. For a hash, they are the symbols that its values
   * may be.
   */
  readonly choices?: readonly Documented[];
  /** These are the keys of a hash with fixed keys. */
  readonly keys?: readonly Option[];
  /** This is what a string stands for, or for a hash without fixed keys its entries. */
  readonly meaning?: Meaning;
}

export type ValueType = "string" | "symbol" | "boolean" | "integer" | "array" | "hash" | "proc";

export type Meaning =
  | "pod"
  | "requirement"
  | "version"
  | "deployment-target"
  | "subspec"
  | "testspec"
  | "appspec"
  | "target"
  | "configuration"
  | "path"
  | "pattern"
  | "url"
  | "shell"
  | "build-settings"
  | "plugin";

/** An option is a key of a hash. */
export interface Option extends Documented, Shape {
  readonly required?: boolean;
  /** For a key that names a source (`git`), these are the keys that may stand beside it. */
  readonly companions?: readonly string[];
}

export interface Parameter extends Shape {
  readonly name: string;
  readonly summary: string;
  readonly optional?: boolean;
  readonly repeats?: boolean;
}

/**
 * This is a method of the DSL, of a plugin or of a framework's scripts. Its options are a last parameter with `keys`.
 */
export interface Method extends Documented {
  readonly parameters: readonly Parameter[];
  readonly block?: "optional" | "required";
  /** This is what completion inserts, in LSP snippet syntax with single quotes. It defaults to the name. */
  readonly snippet?: string;
}

export interface Directive extends Method {
  /** `root` raises in a target block; `global` is stored once for the file; `nested` raises on the root. */
  readonly scope: "root" | "global" | "target" | "nested";
  /** It raises on an abstract target. */
  readonly concreteOnly?: boolean;
  readonly repeated: "appends" | "replaces" | "raises" | "harmless";
  /** Its block runs later and receives the installer. */
  readonly isHook?: boolean;
}

export interface Attribute extends Documented, Shape {
  /** This is the other spelling, as `author` for `authors`. */
  readonly singular?: string;
  /** A lone value is wrapped in a list, or the value is a map. */
  readonly container?: "array" | "hash";
  /** These are types that the linter accepts although they cannot work. */
  readonly tolerated?: readonly ValueType[];
  readonly required?: boolean;
  readonly rootOnly?: boolean;
  readonly testOnly?: boolean;
  readonly notInLibrarySubspecs?: boolean;
  readonly perPlatform?: boolean;
  readonly inherited?: boolean;
  readonly filePatterns?: boolean;
  /** A podspec can read it back, as `s.version`. */
  readonly readable?: boolean;
  /** This is the right side that completion inserts, in LSP snippet syntax with single quotes. */
  readonly snippet?: string;
}

/** This is a form that older files use. */
export interface Legacy extends Documented {
  /** `spec-definition` is `def s.name`. A pattern is a way of writing, so its `name` is only a title. */
  readonly place:
    | "directive"
    | "pod-option"
    | "pod-argument"
    | "target-option"
    | "installer"
    | "source"
    | "podfile-pattern"
    | "attribute"
    | "spec-method"
    | "spec-definition"
    | "podspec-pattern";
  /** This is what CocoaPods does with it today. */
  readonly today: "fails" | "warns" | "works" | "ignored";
  /** This is the name to write instead, where that is all it takes. */
  readonly renamedTo?: string;
  /** This is a plain sentence that says what to do instead. */
  readonly advice: string;
}

/** This is a class of the objects that hooks work with. */
export interface HookType {
  readonly name: string;
  readonly summary: string;
  readonly members: readonly Member[];
  /** It has no members but these and those of every Ruby object. Otherwise an unlisted name proves nothing. */
  readonly isComplete?: boolean;
  /**
   * These are names that people try and that raise, each with what to do instead. Removed installer members are
   * `Legacy`.
   */
  readonly unavailable?: Readonly<Record<string, string>>;
}

/** A member is a method of such an object, of the Podfile or of a spec. */
export interface Member extends Documented {
  /** It is absent if it returns nothing of use, or something that is not described. */
  readonly returns?: TypeRef;
  readonly parameters?: readonly Parameter[];
  readonly writable?: boolean;
  /** These are the Podfile hooks in which it is still nil. */
  readonly nilIn?: readonly string[];
}

export type TypeRef =
  | { readonly kind: "object"; readonly name: string }
  | { readonly kind: "list"; readonly of: TypeRef }
  | { readonly kind: "map"; readonly of?: TypeRef; readonly meaning?: "build-settings" }
  | { readonly kind: "plain"; readonly name: PlainType };

export type PlainType = "String" | "Symbol" | "Boolean" | "Pathname" | "Version" | "Array" | "Set";
