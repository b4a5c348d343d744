import { basename, join } from "pathe";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import type { EvalContext } from "../../ruby/evaluator/context.js";
import { Pathname } from "../../ruby/library/pathname.js";
import { Instance, RubyModule } from "../../ruby/values/object.js";
import { nameOf, NIL, type Unknown, unknown, type Value } from "../../ruby/values/value.js";
import { pluginNamed, PLUGINS } from "../../schema/plugins.js";
import { CONSUMED_POD_OPTIONS, DIRECTIVES, PODFILE_MEMBERS } from "../../schema/podfile/index.js";
import { whyIncomplete } from "../certainty.js";
import { HookObject } from "../runtime/hook-object.js";
import type { CocoaPodsRuntime } from "../runtime/runtime.js";
import { type Statement, statementOf } from "../statement.js";
import type { DirectiveCall, Pod, Target, UnlistedPods } from "./model.js";
import { podOf } from "./pod.js";
import { TargetObject } from "./target-object.js";

/** CocoaPods still defines these, if only to complain. */
const OLD_DIRECTIVES = new Set(["xcodeproj", "link_with"]);

/** Matches methods of the Podfile's class that are not meant for Podfiles, yet can be called. */
const INTERNALS =
  /^(internal_hash|[gs]et_hash_value|to_hash|checksum|workspace_path|installation_(method|options)|validate!|current_target_definition=|(pre|post)_(install|integrate)!|(generate_bridge_support|set_arc_compatibility_flag)\?)$/;

const PLUGIN_DIRECTIVES = new Set(PLUGINS.flatMap(({ directives }) => directives.map(({ name }) => name)));

/** Rules look at a pod once for each target that inherits it. */
const STEPS_PER_INHERITED_POD = 4;

/** This is `self` in a Podfile. It records calls, and leaves judging them to the rules. */
export class PodfileObject extends Instance {
  readonly root = newTarget("Pods", "taken");
  readonly targets = [this.root];
  readonly statements: DirectiveCall[] = [];
  readonly pods: Pod[] = [];
  readonly unlisted: UnlistedPods[] = [];
  /** Told of each call of a directive. */
  onDirective?: (statement: DirectiveCall, call: Invocation) => void;
  private definition: TargetObject;
  /** This counts the targets inside each target. */
  private readonly heirs = new Map<Target, number>();

  constructor(
    private readonly host: CocoaPodsRuntime,
    private readonly path: string,
    private readonly classes = {
      Podfile: new RubyModule("Pod::Podfile"),
      TargetDefinition: new RubyModule("Pod::Podfile::TargetDefinition"),
    },
  ) {
    super(classes.Podfile);
    this.definition = this.enter(new TargetObject(classes.TargetDefinition, this.root, undefined, this));
    host.onHelper = (helperCall, { run }) => {
      if (helperCall.helper.effect !== "adds-pods" || !run.shapesModel) return;
      const reason = `${helperCall.name} adds pods by script`;
      this.unlisted.push({ target: this.current, at: helperCall.at, reason, helperCall });
    };
  }

  private get current(): Target {
    return this.definition.target;
  }

  override methodNames(): Iterable<string> {
    return [...DIRECTIVES.keys(), ...PODFILE_MEMBERS.map(({ name }) => name)];
  }

  override escape({ origin, reason }: Unknown, run: EvalContext): void {
    if (!run.shapesModel) return;
    const at = origin?.path === this.path ? origin : run.site;
    run.gap(at, reason);
    this.current.hasUnreadCode = true;
    this.unlisted.push({ target: this.current, at, reason });
  }

  override call(call: Invocation): Value | undefined {
    const { name, run } = call;
    const directive = DIRECTIVES.get(name);
    if (!directive && !OLD_DIRECTIVES.has(name) && !PLUGIN_DIRECTIVES.has(name)) return this.readMember(call);

    const statement = this.record(call);
    this.onDirective?.(statement, call);
    if (name === "pod") this.addPod(statement, call);
    else if (name === "plugin") this.addPlugin(statement, run);
    else if (name === "target" || name === "abstract_target") this.addTarget(statement, call);
    else if (directive?.isHook)
      call.yieldLater(new HookObject({ kind: "object", name: "Installer" }, this.host, name));
    else if (PLUGIN_DIRECTIVES.has(name))
      return call.mayYield(run.gap(call.at, `${name} belongs to a plugin`));
    return NIL;
  }

  private record(call: Invocation): DirectiveCall {
    const { run } = call;
    const statement = Object.assign(statementOf(call), { target: this.current });
    this.statements.push(statement);
    if (!run.shapesModel) return statement;
    if (call.name !== "pod") this.current.directives.push(statement);
    const reason = whyIncomplete(statement);
    if (reason && !DIRECTIVES.get(call.name)?.isHook) run.gap(statement.at, reason);
    return statement;
  }

  private addPod(statement: DirectiveCall, call: Invocation): void {
    const { run } = call;
    const pod = podOf(statement);
    this.pods.push(pod);
    if (pod.reach === "taken") {
      this.current.pods.push(pod);
      run.budget.spend(STEPS_PER_INHERITED_POD * (this.heirs.get(this.current) ?? 0));
    }
    if (run.shapesModel && (pod.reach !== "taken" || !pod.names)) {
      const reason = whyIncomplete(statement) ?? "the pod has no proper name";
      this.unlisted.push({ target: this.current, at: statement.at, reason });
    }
    // CocoaPods takes its keys out of the very hash it is given, so a second pod that shares it goes without.
    const options = call.args.at(-1);
    if (options?.kind === "hash" && statement.args.at(-1)?.node?.kind !== "hash") {
      run.journal.willChange(options);
      for (const { name } of CONSUMED_POD_OPTIONS) options.entries.delete(`:${name}`);
    }
  }

  private addPlugin({ args, at }: Statement, run: EvalContext): void {
    const name = nameOf(args[0]?.value);
    const plugin = name === undefined ? undefined : pluginNamed(name);
    if (!plugin) run.hasUnreadCode = true;
    if (plugin && !plugin.addsPods) return;
    const names = typeof plugin?.addsPods === "object" ? plugin.addsPods : undefined;
    this.unlisted.push({ target: this.root, at, reason: `the plugin ${name ?? "here"} may add pods`, names });
  }

  private addTarget(declaration: Statement, call: Invocation): void {
    const parent = this.current;
    const target = newTarget(nameOf(declaration.args[0]?.value), declaration.reach, parent, declaration);
    this.targets.push(target);
    if (target.reach === "taken") {
      parent.children.push(target);
      for (let above = target.parent; above; above = above.parent) {
        this.heirs.set(above, (this.heirs.get(above) ?? 0) + 1);
        call.run.budget.spend(STEPS_PER_INHERITED_POD * above.pods.length);
      }
    }
    const outer = this.definition;
    this.enter(new TargetObject(this.classes.TargetDefinition, target, outer, this));
    try {
      if (call.block) call.yield();
    } finally {
      this.enter(outer);
    }
  }

  private enter(definition: TargetObject): TargetObject {
    this.members.set("@current_target_definition", definition);
    return (this.definition = definition);
  }

  private readMember(call: Invocation): Value | undefined {
    if (call.name === "defined_in_file")
      return new Pathname(join(call.run.process.directory, basename(this.path)));
    if (call.name === "current_target_definition") return this.definition;
    if (!PODFILE_MEMBERS.some(({ name }) => name === call.name) && !INTERNALS.test(call.name))
      return undefined;
    // What is done with the Podfile's insides cannot be followed.
    this.escape(unknown(`the file works on ${call.name} directly`, call.at), call.run);
    return new HookObject({ kind: "object", name: "Podfile" }, this.host).call(call);
  }
}

function newTarget(
  name: string | undefined,
  reach: Target["reach"],
  parent?: Target,
  declaration?: Statement,
): Target {
  return {
    name,
    parent,
    declaration,
    reach,
    children: [],
    directives: [],
    pods: [],
    modularPods: new Set(),
    hasUnreadCode: false,
  };
}
