import { definePodRule } from "./define.js";
import { POD, UPDATE_CHARTS } from "./example-pod.js";
import { collisionsIn, declaresOutputs, type LooseResource, looseResourceIn } from "./loose-resources.js";
import { onPods, podsThat } from "./places.js";

const CATALOG: LooseResource = { ending: ".xcassets", workaround: /Assets\.car|xcassets/ };
const FAILURE = '"Multiple commands produce Assets.car"';

export const assetCatalogCollision = definePodRule({
  id: "build/asset-catalog-collision",
  severity: "warning",
  summary: "A pod lists an asset catalog under `resources`, so both it and the app produce Assets.car.",
  explanation:
    "Unless the pod is a dynamic framework, a script compiles its catalog into the app. `install! 'cocoapods', :disable_input_output_paths => true` hides that from Xcode, but the script then overwrites what Xcode made, which can cost the app its icon.",
  example: {
    given: "Charts 1.0.0 lists its catalog under `resources`, and Charts 2.0.0 under `resource_bundles`.",
    specs: {
      Charts: [
        { ...POD, resources: "Icons.xcassets" },
        { ...POD, version: "2.0.0", resource_bundles: { Charts: "Icons.xcassets" } },
      ],
    },
    files: { "App.xcodeproj": { App: { files: ["Assets.xcassets"] } } },
    ...UPDATE_CHARTS,
  },
  toolOutput: ["Multiple commands produce '{folder}Assets.car'"],

  *inApp(app, project) {
    const collisions = declaresOutputs(app)
      ? collisionsIn(project, app, CATALOG).filter(({ own }) => own)
      : [];
    const { target, own } = collisions[0] ?? {};
    if (!target || !own) return;
    const pods = collisions.flatMap((each) => each.pods);
    const place = onPods(project, app, pods, looseResourceIn(project, app.manifest, CATALOG));
    yield {
      ...place,
      message: `${podsThat(app, pods, "copies", "copy")} an asset catalog into ${target.name}, which has its own, so the build fails with ${FAILURE}. Update to a release that uses resource_bundles, or set :disable_input_output_paths in install!.`,
      related: [...place.related, { at: own.location, message: `${target.name} has ${own.name} here.` }],
    };
  },

  attributes: ["resources"],
  *inPodspec({ manifest: podspec, builds }, project) {
    for (const pod of builds) {
      const pattern = looseResourceIn(project, podspec, CATALOG)(podspec, pod);
      if (!pattern) continue;
      yield {
        at: pattern.at,
        message: `With static linking, this asset catalog is compiled into the app, so an app with its own fails with ${FAILURE}. List it under resource_bundles, and load its assets from that bundle.`,
      };
    }
  },
});
