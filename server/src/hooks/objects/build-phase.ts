import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import { hash, stringEntry } from "../../ruby/values/hash.js";
import { Table } from "../../ruby/values/object.js";
import { array, string, type Unknown, type Value } from "../../ruby/values/value.js";
import type { HookClass } from "../../schema/hooks/classes.js";
import { settingText } from "../settings/setting.js";
import { ModelObject, NOT_MODELED, text } from "./model-object.js";
import type { XcodeTarget } from "./target.js";

export const PHASE_KINDS = ["headers", "sources", "frameworks", "resources", "scripts"] as const;

export type PhaseKind = (typeof PHASE_KINDS)[number];

export const COMPILER_FLAGS = "COMPILER_FLAGS";

const CLASSES: Record<PhaseKind, HookClass> = {
  headers: "PBXHeadersBuildPhase",
  sources: "PBXSourcesBuildPhase",
  frameworks: "PBXFrameworksBuildPhase",
  resources: "PBXResourcesBuildPhase",
  scripts: "PBXShellScriptBuildPhase",
};

/** The key under which a doubt about a phase's contents is kept. No build setting has such a name. */
export function phaseKey(kind: PhaseKind): string {
  return `${kind} phase`;
}

/** A build phase. Single files are not followed, but the compiler flags of a pod's sources are. */
export class BuildPhase extends ModelObject {
  private sourceFiles?: BuildFile[];

  constructor(
    readonly target: XcodeTarget,
    readonly phase: PhaseKind,
  ) {
    super(target.state, [CLASSES[phase]]);
  }

  get description(): string {
    return `the ${this.phase} phase of ${this.target.description}`;
  }

  /** One for the sources of each spec. Undefined where the podspec is unknown. */
  get files(): BuildFile[] | undefined {
    const { pod, kind } = this.target.parts;
    if (this.phase !== "sources" || kind !== "pod" || !pod?.specs) return undefined;
    const flags = pod.specs.map((spec) =>
      asTexts(effectiveValue(spec, "compiler_flags", pod.platform?.name)),
    );
    return (this.sourceFiles ??= [...new Set(flags.map((each) => each.join(" ")))].map(
      (each) => new BuildFile(this, each),
    ));
  }

  override escape(cause: Unknown, run: EvalContext): void {
    this.state.doubt(run, this.target, phaseKey(this.phase), cause);
  }

  protected follow({ name }: Invocation): Value | undefined {
    if (name === "isa") return string(CLASSES[this.phase]);
    if (name !== "files" || !this.files) return undefined;
    return array([...this.files, new BuildFile(this, undefined)]);
  }

  protected override skip(call: Invocation): void {
    if (/^(add|remove|clear)|^files|^build_file$|=$/.test(call.name)) this.escape(NOT_MODELED, call.run);
    this.target.project.markChanged(call);
  }
}

/** The sources of one spec, or else the dummy source that CocoaPods adds to every pod, which has no settings. */
export class BuildFile extends ModelObject {
  readonly description = "a file of a build phase";
  private readonly slots = new Table(this.state.generation);

  constructor(
    private readonly phase: BuildPhase,
    private readonly declaredFlags: string | undefined,
  ) {
    super(phase.state, ["PBXBuildFile"]);
    if (declaredFlags === undefined) return;
    const { generation } = this.state;
    // Without flags of its own a file may still have some, for instance to inhibit warnings.
    const flags = { key: string(COMPILER_FLAGS), value: { ...string(declaredFlags), generation } };
    const entry = declaredFlags === "" ? { ...flags, value: NOT_MODELED, maybe: true } : flags;
    this.slots.set("settings", { ...hash([entry]), generation });
  }

  /** Undefined if they are unknown. */
  get compilerFlags(): string | undefined {
    const settings = this.slots.get("settings");
    if (settings?.kind !== "hash") return settings?.kind === "nil" ? "" : undefined;
    const entry = stringEntry(settings, COMPILER_FLAGS);
    if (!entry || entry.value.kind === "nil") return "";
    return this.declaredFlags === "" && entry.value === NOT_MODELED ? "" : settingText(entry.value);
  }

  override escape(cause: Unknown, run: EvalContext): void {
    this.phase.escape(cause, run);
  }

  protected follow(call: Invocation): Value | undefined {
    const { name: label } = this.phase.target.parts;
    const dummy = this.declaredFlags === undefined && label !== undefined ? `${label}-dummy.m` : undefined;
    switch (call.name) {
      case "display_name":
        return text(dummy);
      case "settings":
        return (
          this.slots.get("settings") ??
          this.state.nil(call, {
            reason: `The file ${dummy ?? "that CocoaPods adds to each pod"} has no settings`,
            advice: "Skip such files with: next unless file.settings",
          })
        );
      case "settings=":
        call.run.journal.assign(this.slots, "settings", call.arg(0));
        return call.arg(0);
      default:
        return undefined;
    }
  }

  protected override skip(call: Invocation): void {
    if (/^remove|=$/.test(call.name)) this.escape(NOT_MODELED, call.run);
  }
}
