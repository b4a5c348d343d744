import type { Project } from "../../base/query/project.js";
import { insert, replace, type TextEdit } from "../../base/text/span.js";
import type { Fix } from "../../edits/fix.js";
import { insertLinesAfter, quoted, quoteOf, removeItem, removeStatement } from "../../edits/ruby.js";
import { attributeOf, fullNameOf } from "../../manifests/podspec/attributes.js";
import type { Podspec, SpecStatement } from "../../manifests/podspec/index.js";
import { patternsIn } from "../../manifests/patterns/files.js";
import { itemsOf, type LocatedValue, textOf } from "../../manifests/statement.js";
import { textOf as sourceOf } from "../../ruby/syntax/lines.js";
import { definePodRule } from "./define.js";
import { POD, UPDATE_CHARTS } from "./example-pod.js";
import { podspecFix } from "./fixes.js";
import { collisionsIn, declaresOutputs, type LooseResource, looseResourceIn } from "./loose-resources.js";
import { onPods, podsThat } from "./places.js";

const FILE = "PrivacyInfo.xcprivacy";
const MANIFEST: LooseResource = { ending: FILE, workaround: /PrivacyInfo|xcprivacy/ };
const FAILURE = `"Multiple commands produce ${FILE}"`;

export const privacyManifestCollision = definePodRule({
  id: "build/privacy-manifest-collision",
  severity: "warning",
  summary:
    "A pod lists its privacy manifest under `resources`, so it collides with the app's or another pod's.",
  explanation:
    "Unless the pod is a dynamic framework, its `resources` are copied to the top of the app. A bundle from `resource_bundles` keeps the manifest apart, and App Store Connect still finds it.",
  example: {
    given: "Charts 1.0.0 lists its manifest under `resources`, and Charts 2.0.0 under `resource_bundles`.",
    specs: {
      Charts: [
        { ...POD, resources: FILE },
        { ...POD, version: "2.0.0", resource_bundles: { Charts_Privacy: FILE } },
      ],
    },
    files: { "App.xcodeproj": { App: { files: [FILE] } } },
    ...UPDATE_CHARTS,
  },
  toolOutput: [`Multiple commands produce '{folder}${FILE}'`],

  *inApp(app, project) {
    const collisions = collisionsIn(project, app, MANIFEST).filter(({ own, pods }) => own ?? pods.length > 1);
    const worst = collisions.find(({ own }) => own) ?? collisions[0];
    if (!worst) return;
    const { target, own } = worst;
    const pods = collisions.flatMap((each) => each.pods);
    const outcome = !own
      ? "where they collide"
      : declaresOutputs(app)
        ? `which has its own, so the build fails with ${FAILURE}`
        : "where it takes the place of the app's own";
    const place = onPods(project, app, pods, looseResourceIn(project, app.manifest, MANIFEST));
    yield {
      ...place,
      message: `${podsThat(app, pods, "copies", "copy")} ${FILE} into ${target.name}, ${outcome}. Update to a release that lists it under resource_bundles.`,
      related: [
        ...place.related,
        ...(own ? [{ at: own.location, message: `${target.name} has its own here.` }] : []),
      ],
    };
  },

  attributes: ["resources"],
  *inPodspec({ manifest: podspec, builds }, project) {
    for (const pod of builds) {
      const pattern = looseResourceIn(project, podspec, MANIFEST)(podspec, pod);
      if (!pattern) continue;
      yield {
        at: pattern.at,
        message: `With static linking, resources are copied to the top of the app, so an app with its own manifest fails with ${FAILURE}. List it under resource_bundles instead.`,
        fixes: moveToBundle(project, podspec, pattern),
      };
    }
  },
});

/** A wider pattern also brings files that the pod's code expects to find loose, so it is left alone. */
function moveToBundle(project: Project, podspec: Podspec, pattern: LocatedValue): Fix[] {
  const path = textOf(pattern);
  const statement = podspec.statements.findLast(
    ({ attribute, args }) =>
      attribute?.name === "resources" && itemsOf(args[0]).some(({ at }) => at.start === pattern.at.start),
  );
  if (!statement || !path?.endsWith(".xcprivacy")) return [];
  const index = podspec.specs.indexOf(statement.spec);
  const patternsAfter = ({ specs }: Podspec, attribute: string): (string | undefined)[] =>
    specs[index] ? patternsIn(attributeOf(specs[index], attribute, statement.platform)).map(textOf) : [];
  const fix = { title: "Move it to resource_bundles", edits: movingEdits(podspec, statement, pattern) };
  return podspecFix(project, podspec, fix, (after) => {
    const bundled = patternsAfter(after, "resource_bundles");
    const isKept = patternsAfter(podspec, "resource_bundles").every((each) => bundled.includes(each));
    return isKept && bundled.includes(path) && !patternsAfter(after, "resources").includes(path);
  });
}

function movingEdits(
  { text }: Podspec,
  { node, spec, platform, args }: SpecStatement,
  pattern: LocatedValue,
): TextEdit[] {
  const receiver =
    node?.kind === "assignment" && node.target.kind === "call" ? node.target.receiver : undefined;
  if (!node || !receiver || !pattern.node) return [];
  const name = quoted(`${fullNameOf(spec)?.replaceAll("/", "_")}_Privacy`, quoteOf(text, pattern.node));
  const entry = `${name} => [${quoted(textOf(pattern) ?? "", quoteOf(text, pattern.node))}]`;
  const items = itemsOf(args[0]).flatMap((item) => item.node ?? []);
  const removal = items.length > 1 ? removeItem(text, items, pattern.node) : [removeStatement(text, node)];

  const bundles = attributeOf(spec, "resource_bundles", platform)?.node;
  const last = bundles?.kind === "hash" ? bundles.entries.at(-1) : undefined;
  if (last) return [...removal, insert(last.end, `, ${entry}`)];
  const line = `${sourceOf(text, receiver)}.resource_bundles = { ${entry} }`;
  return items.length > 1 ? [...removal, insertLinesAfter(text, node.end, [line])] : [replace(node, line)];
}
