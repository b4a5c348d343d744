import type { Invocation } from "../../ruby/evaluator/invocation.js";
import type { EvalContext } from "../../ruby/evaluator/context.js";
import { hash, keyOf, stringEntry } from "../../ruby/values/hash.js";
import { RubyObject } from "../../ruby/values/object.js";
import { NIL, string, symbol, type Unknown, type Value } from "../../ruby/values/value.js";
import { type PlatformName, platformNamed } from "../../schema/platforms.js";
import { PLUGINS } from "../../schema/plugins.js";
import {
  attributeNamed,
  ATTRIBUTES,
  DEPLOYMENT_TARGET_ATTRIBUTE,
  PLATFORM_ATTRIBUTE,
  SPEC_MEMBERS,
  SPEC_METHODS,
} from "../../schema/podspec/index.js";
import type { Attribute } from "../../schema/types.js";
import { statementOf } from "../statement.js";
import type { SpecDefinition, SpecStatement } from "./model.js";
import { CHILD_KEYS } from "./json.js";
import { INTERNALS, readSpec } from "./readers.js";
import { storeAttribute, storeDependency, storeDeploymentTarget, storePlatform } from "./writers.js";

export interface SpecRecords {
  readonly specs: SpecDefinition[];
  readonly statements: SpecStatement[];
}

const CHILDREN = new Map<string, { kind: SpecDefinition["kind"]; name?: string }>([
  ["subspec", { kind: "library" }],
  ["test_spec", { kind: "test", name: "Tests" }],
  ["app_spec", { kind: "app", name: "App" }],
]);

const PLUGIN_METHODS = new Set(PLUGINS.flatMap(({ specMethods }) => specMethods.map(({ name }) => name)));

/** This is what a podspec's block receives. It stores what it is given, and leaves judging it to the rules. */
export class SpecObject extends RubyObject {
  readonly className = "Specification";
  readonly children: SpecObject[] = [];

  private constructor(
    readonly definition: SpecDefinition,
    readonly parent: SpecObject | undefined,
    private readonly records: SpecRecords,
  ) {
    super();
  }

  /** Implements `Pod::Spec.new`, or with a parent `subspec`, `test_spec` and `app_spec`. */
  static create(records: SpecRecords, call: Invocation, parent?: SpecObject): SpecObject {
    const { kind = "library", name } = CHILDREN.get(call.name) ?? {};
    const given = call.args[parent ? 0 : 1] ?? (name ? string(name) : NIL);
    const attributes = hash([{ key: string("name"), value: given }]);
    if (kind === "test")
      call.run.journal.store(attributes, { key: string("test_type"), value: symbol("unit") });

    const declaration = parent ? parent.record(call) : statementOf(call);
    const { reach } = declaration;
    const definition = {
      kind,
      parent: parent?.definition,
      children: [],
      declaration,
      reach,
      attributes,
      statements: [],
    };
    const spec = new SpecObject(definition, parent, records);
    records.specs.push(definition);
    if (reach === "taken") {
      parent?.children.push(spec);
      parent?.definition.children.push(definition);
    } else {
      parent?.escape({ kind: "unknown", reason: "podls cannot tell whether this line runs" }, call.run);
    }
    if (call.block) call.yield(spec);
    return spec;
  }

  /** A spec from parsed JSON. */
  static fromHash(json: Value, call: Invocation, parent?: SpecObject): Value {
    if (json.kind !== "hash") return call.misuse(json);
    const spec = SpecObject.create(
      { specs: [], statements: [] },
      call.with({ args: [], block: undefined }),
      parent,
    );
    spec.definition.attributes = hash(json.entries.values());
    for (const [name, { kind }] of CHILDREN) {
      const children = stringEntry(json, CHILD_KEYS[kind])?.value ?? NIL;
      spec.definition.attributes.entries.delete(keyOf(string(CHILD_KEYS[kind])));
      if (children.kind === "unknown") spec.escape(children, call.run);
      for (const child of children.kind === "array" ? children.items : [])
        SpecObject.fromHash(child, call.with({ name }), spec);
    }
    return spec;
  }

  override respondsTo(name: string): boolean | undefined {
    return platformNamed(name) !== undefined || INTERNALS.test(name) || undefined;
  }

  override methodNames(): Iterable<string> {
    const readers = [
      ...ATTRIBUTES.filter(({ readable }) => readable),
      ...SPEC_METHODS.values(),
      ...SPEC_MEMBERS,
    ];
    return [...writerNames([...ATTRIBUTES, PLATFORM_ATTRIBUTE]), ...readers.map(({ name }) => name)];
  }

  override escape({ reason }: Unknown, run: EvalContext): void {
    if (!run.shapesModel) return;
    run.gap(run.site, reason);
    this.definition.amendedBy = "unknown";
  }

  override call(call: Invocation): Value | undefined {
    const { name } = call;
    const platform = platformNamed(name);
    if (platform) return new PlatformProxy(this, platform.name);
    if (CHILDREN.has(name)) return SpecObject.create(this.records, call, this);
    if (name === "platform=") {
      storePlatform(this.record(call, undefined, PLATFORM_ATTRIBUTE), call);
    } else if (name === "dependency=" || name === "deployment_target=" || PLUGIN_METHODS.has(name)) {
      // CocoaPods defines the first two only to raise.
      call.run.gap(this.record(call).at, `podls cannot tell what ${name} does here`);
    } else {
      return this.write(call) ?? readSpec(this, call);
    }
    return NIL;
  }

  /** Handles the calls that a spec and its platform proxies share. */
  write(call: Invocation, platform?: PlatformName): Value | undefined {
    if (call.name === "dependency") {
      storeDependency(this.record(call, platform), call);
      return NIL;
    }
    const attribute = call.name.endsWith("=") ? attributeNamed(call.name.slice(0, -1)) : undefined;
    if (!attribute || (platform && !attribute.perPlatform)) return undefined;
    const value = call.args[0] ?? NIL;
    this.record(call, platform, attribute);
    storeAttribute(this.definition, attribute.name, value, platform, call);
    return value;
  }

  record(call: Invocation, platform?: PlatformName, attribute?: Attribute): SpecStatement {
    const statement = Object.assign(statementOf(call), { spec: this.definition, platform, attribute });
    this.records.statements.push(statement);
    this.definition.statements.push(statement);
    return statement;
  }
}

/** This is what `s.ios` and the other platform methods return. */
export class PlatformProxy extends RubyObject {
  readonly className = "PlatformProxy";

  constructor(
    readonly spec: SpecObject,
    readonly platform: PlatformName,
  ) {
    super();
  }

  override methodNames(): Iterable<string> {
    const perPlatform = ATTRIBUTES.filter((attribute) => attribute.perPlatform);
    return [...writerNames([...perPlatform, DEPLOYMENT_TARGET_ATTRIBUTE]), "dependency"];
  }

  override escape(cause: Unknown, run: EvalContext): void {
    this.spec.escape(cause, run);
  }

  override call(call: Invocation): Value | undefined {
    if (call.name !== "deployment_target=") return this.spec.write(call, this.platform);
    storeDeploymentTarget(
      this.spec.record(call, this.platform, DEPLOYMENT_TARGET_ATTRIBUTE),
      this.platform,
      call,
    );
    return NIL;
  }
}

function writerNames(attributes: readonly Attribute[]): string[] {
  return attributes.flatMap(({ name, singular }) => (singular ? [`${name}=`, `${singular}=`] : [`${name}=`]));
}
