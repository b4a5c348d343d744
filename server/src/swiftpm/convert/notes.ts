import type { Location } from "../../base/text/span.js";
import { findSpec } from "../../manifests/podspec/attributes.js";
import type { Podspec, SpecStatement } from "../../manifests/podspec/index.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { textOf } from "../../manifests/statement.js";

export interface Note {
  /** A `blocker` leaves no package, a `todo` is work left to the author, and `info` asks for nothing. */
  readonly kind: "blocker" | "todo" | "info";
  readonly at: Location;
  readonly message: string;
}

/** A spec, one of its attributes, or one of its dependencies. */
export type Subject = readonly [spec: Spec, attribute?: string, dependency?: string];

/** Collects what could not be carried over, each thing once and at its line of the podspec. */
export class Notes {
  private readonly byMessage = new Map<string, Note>();

  constructor(private readonly podspec: Podspec) {}

  /** Blockers first, then in the order of the podspec. */
  get all(): Note[] {
    const rank = ({ kind }: Note) => (kind === "blocker" ? 0 : 1);
    return [...this.byMessage.values()].sort((a, b) => rank(a) - rank(b) || a.at.start - b.at.start);
  }

  has(kind: Note["kind"]): boolean {
    return [...this.byMessage.values()].some((note) => note.kind === kind);
  }

  blocker(subject: Subject, message: string): void {
    this.add({ kind: "blocker", at: this.locate(subject), message });
  }

  todo(subject: Subject, message: string): void {
    this.add({ kind: "todo", at: this.locate(subject), message });
  }

  info(subject: Subject, message: string): void {
    this.add({ kind: "info", at: this.locate(subject), message });
  }

  add(note: Note): void {
    if (!this.byMessage.has(note.message)) this.byMessage.set(note.message, note);
  }

  private locate([spec, attribute, dependency]: Subject): Location {
    const isIt = (statement: SpecStatement) =>
      statement.reach !== "skipped" &&
      (dependency === undefined
        ? statement.attribute?.name === attribute
        : statement.name === "dependency" && textOf(statement.args[0]) === dependency);
    const definitions = spec.lineage.flatMap(({ name }) => findSpec(this.podspec, name) ?? []).reverse();
    // What is said of the whole pod may be written in any of its subspecs.
    const statements = [
      ...definitions.flatMap((each) => each.statements),
      ...(spec.parent ? [] : this.podspec.statements),
    ];
    const statement = attribute ? statements.find(isIt) : undefined;
    return (statement ?? definitions[0]?.declaration)?.at ?? { path: this.podspec.path, start: 0, end: 0 };
  }
}
