import { asDictionary, asText, asTexts, type Dictionary, type Text } from "./plist.js";

/** This is one entry of a project's `objects`, whose fields refer to others by id. */
export class XcodeObject {
  private constructor(
    readonly id: string,
    readonly fields: Dictionary,
    private readonly objects: Dictionary,
  ) {}

  /** Returns the file itself, which refers to the project as `rootObject`. */
  static archive(fields: Dictionary): XcodeObject {
    return new XcodeObject("", fields, asDictionary(fields.get("objects")?.value) ?? new Map());
  }

  text(key: string): Text | undefined {
    return asText(this.fields.get(key)?.value);
  }

  /** Follows a reference. Returns undefined also for a dangling one, which merges often leave and Xcode forgives. */
  object(key: string): XcodeObject | undefined {
    const id = this.text(key);
    return id && this.find(id);
  }

  list(key: string): XcodeObject[] {
    return this.references(key).flatMap((id) => this.find(id) ?? []);
  }

  /** Returns the ids in a field that holds one or several. */
  references(key: string): Text[] {
    const id = this.text(key);
    return id ? [id] : asTexts(this.fields.get(key)?.value);
  }

  find({ text: id }: Text): XcodeObject | undefined {
    const fields = asDictionary(this.objects.get(id)?.value);
    return fields && new XcodeObject(id, fields, this.objects);
  }
}
