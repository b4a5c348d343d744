import type { Location } from "../../base/text/span.js";
import type { ConfinedProject } from "../../base/trust/confined.js";
import { defineStandardConstants } from "../library/constants.js";
import { Environment } from "../library/env.js";
import { Instance, RubyModule, Table } from "../values/object.js";
import type { Value } from "../values/value.js";
import type { Invocation } from "./invocation.js";
import { Journal } from "./journal.js";
import { FileOverlay } from "./overlay.js";

export interface ProcessOptions {
  /** Where it starts. */
  readonly directory: string;
  readonly env: Readonly<Record<string, string>>;
  /**
   * It stands for the whole of a real process: every script is evaluated, so what is not defined or not on
   * disk is really absent. Only code that runs is visited, since nobody is editing those scripts.
   */
  readonly isWhole?: boolean;
}

class ObjectClass extends RubyModule {
  override call({ name }: Invocation): Value | undefined {
    return name === "new" ? new Instance(this) : undefined;
  }
}

/** What the files that one Ruby process runs have in common. */
export class RubyProcess {
  readonly directory: string;
  readonly isWhole: boolean;
  readonly journal = new Journal();
  readonly files: FileOverlay;
  readonly environment: Environment;

  /** This is Ruby's `Object`: the top-level constants, and the methods that required files define. */
  readonly root = new ObjectClass("Object");
  /** This is `self` at the top of a required file. */
  readonly main = new Instance(this.root);
  readonly globals = new Table();
  /** Ruby lets `def $unset.a` define a method of nil, and a popular podspec does so by mistake. */
  readonly nilMethods = new Table();
  /** This has every `def` met so far, in any branch and on any object. */
  readonly everDefined = new Map<string, Location>();
  /** These are the files that have been required. */
  readonly required = new Table();
  /** Where an answer was given in a command's place that may lack something. */
  readonly caveats: string[] = [];
  /** One of the project's scripts could not be read, and may have set any global. */
  hasUnreadScript = false;
  /** It requires a gem that podls does not know, which may define any name. */
  hasUnreadGem = false;
  /** Evaluated code reopens a core class such as String, and may have given it any method. */
  patchesCoreClass = false;
  /** The methods that the code has tested for, as with `respond_to?`. */
  readonly probedMethods = new Set<string>();

  constructor(disk: ConfinedProject, { directory, env, isWhole = false }: ProcessOptions) {
    this.directory = directory;
    this.isWhole = isWhole;
    this.files = new FileOverlay(disk, this.journal);
    this.environment = new Environment(env);
    defineStandardConstants(this);
  }
}
