import { basename } from "pathe";
import { encloses, type Location, type Span, type TextEdit } from "../../base/text/span.js";
import { rootName } from "../../manifests/pod-name.js";
import { literalOf } from "../../manifests/statement.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import { KEYWORDS } from "../../ruby/syntax/validate.js";
import { nodesAt, walk } from "../../ruby/syntax/walk.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import type { Cursor } from "../feature.js";
import { type Mention, mentionsIn } from "./mentions.js";
import { podspecFor } from "./pods.js";
import { type Referent, referencesTo, referentAt } from "./references.js";

export interface Refusal {
  readonly refusal: string;
}

export type FileEdit = TextEdit & Location;

const RESERVED_WORDS = new Set([...KEYWORDS, "true", "false", "nil", "self", "super"]);
const NOT_OURS = /\/(node_modules|Pods)\//;

/** Returns the text that a rename would start from. */
export function prepareRename(cursor: Cursor): Span | Refusal {
  const referent = referentAt(cursor);
  if (!referent) return { refusal: "Only variables, constants, methods and subspecs can be renamed." };
  if (referent.kind === "local")
    return referent.binding.isKeyword
      ? { refusal: "A keyword parameter cannot be renamed, since its callers spell it." }
      : referent.origin;
  if (referent.kind === "name")
    return NOT_OURS.test(referent.definition.path)
      ? { refusal: `${referent.name} belongs to an installed package.` }
      : referent.origin;
  const { mention } = referent;
  if (!mention.name.includes("/"))
    return { refusal: "A pod's name is also its file's and its module's, so podls does not rename it." };
  const podspec = podspecFor(cursor.project, cursor.path, mention);
  if (podspec === undefined || NOT_OURS.test(podspec))
    return { refusal: `${rootName(mention.name)} is not one of this project's pods.` };
  return partIn(cursor, mention, mention.name) ?? { refusal: "This name is computed." };
}

export function rename(
  cursor: Cursor,
  newName: string,
  manifests: () => readonly string[],
): FileEdit[] | Refusal {
  const [prepared, referent] = [prepareRename(cursor), referentAt(cursor)];
  if ("refusal" in prepared || !referent) return "refusal" in prepared ? prepared : [];
  const files = (): string[] => manifests().filter((path) => !NOT_OURS.test(path));
  return referent.kind === "pod"
    ? renameSubspec(cursor, referent.mention, newName, files())
    : renameName(cursor, referent, newName, files);
}

function renameName(
  cursor: Cursor,
  referent: Exclude<Referent, { kind: "pod" }>,
  newName: string,
  files: () => string[],
): FileEdit[] | Refusal {
  const { project, text } = cursor;
  const oldName = text.slice(referent.origin.start, referent.origin.end);
  if (newName === oldName) return [];
  const sigil = /^[@$]*/.exec(oldName)?.[0] ?? "";
  const form = sigil
    ? /^[A-Za-z_]\w*$/
    : /^[A-Z]/.test(oldName)
      ? /^[A-Z]\w*$/
      : referent.kind === "local"
        ? /^[a-z_]\w*$/
        : /^[a-z_]\w*[!?]?$/;
  if (!newName.startsWith(sigil) || !form.test(newName.slice(sigil.length)) || RESERVED_WORDS.has(newName)) {
    return { refusal: `${newName} is not a valid name in place of ${oldName}.` };
  }
  const references = referencesTo(cursor, referent, files);
  const scope = referent.kind === "local" ? referent.binding.scope : undefined;
  const collides = [...new Set(references.map(({ path }) => path))].some((path) =>
    [...walk(rubyFileAt(project, path)?.body ?? [])].some((node) => {
      const names =
        node.kind === "block" || node.kind === "def" ? node.parameters.map(({ name }) => name) : [];
      const own = "name" in node && !(node.kind === "call" && node.receiver) ? node.name : undefined;
      return [own, ...names].includes(newName) && (!scope || encloses(scope, node));
    }),
  );
  if (collides || DIRECTIVES.has(newName)) return { refusal: `The name ${newName} is already in use.` };

  return references.map(({ path, start, end }) => {
    const pair = nodesAt(rubyFileAt(project, path)?.body ?? [], start).findLast(
      (node) => node.kind === "pair",
    );
    // In the shorthand `a:` the key must stay.
    const isShorthand = pair?.key.start === start && pair.value.start === start;
    return isShorthand
      ? { path, start: end + 1, end: end + 1, text: ` ${newName}` }
      : { path, start, end, text: newName };
  });
}

function renameSubspec(
  cursor: Cursor,
  origin: Mention,
  newName: string,
  files: readonly string[],
): FileEdit[] | Refusal {
  const { project, path } = cursor;
  const { name } = origin;
  if (!/^[\w+@-][\w+@.-]*$/.test(newName))
    return { refusal: "A subspec's name may have only letters, digits and _ + @ . -" };
  const podspec = podspecFor(project, path, origin) ?? path;
  const taken = name.slice(0, name.lastIndexOf("/") + 1) + newName;
  if (mentionsIn(project, podspec).some((each) => each.isDeclaration && each.name === taken))
    return { refusal: `There already is a ${taken}.` };

  const edits = new Map<string, FileEdit>();
  for (const file of new Set([podspec, path, ...files])) {
    for (const mention of mentionsIn(project, file)) {
      const isInside = mention.name.startsWith(`${name}/`);
      if (mention.name !== name && !isInside) continue;
      // A Podfile may mean the published pod, or another checkout. A podspec cannot say.
      const meant = podspecFor(project, file, mention);
      if (meant !== podspec && (mention.pod || meant !== undefined)) continue;
      const span = partIn({ ...cursor, path: file }, mention, name);
      if (span) edits.set(`${file} ${span.start}`, { path: file, ...span, text: newName });
      else if (!isInside)
        return { refusal: `${basename(file)} computes this name, so podls cannot rewrite it.` };
    }
  }
  return [...edits.values()];
}

/** Returns where a mention spells the last part of `name`, which is the mention's own name or an ancestor's. */
function partIn(
  { project, path }: Cursor,
  { written, name: mentioned }: Mention,
  name: string,
): Span | undefined {
  const { start, end } = literalOf(written) ?? written.at;
  const spelled = project.read(path).text?.slice(start, end).replace(/["']$/, "") ?? "";
  const tail = mentioned.slice(name.lastIndexOf("/") + 1);
  const from = spelled.length - tail.length;
  if (!spelled.endsWith(tail) || (from > 0 && !/["':/]/.test(spelled.charAt(from - 1)))) return undefined;
  if (from === 0 && (written.node?.kind ?? "string") !== "string" && !literalOf(written)) return undefined;
  return { start: start + from, end: start + from + name.length - name.lastIndexOf("/") - 1 };
}
