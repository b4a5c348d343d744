// An app with published pods, for the pictures. Its spec repo holds a few releases of each, with our own summaries.

import { readFileSync } from "node:fs";
import { specRepo } from "../../../server/src/testing/spec-repo.js";
import { largeLockfile } from "../harness/large-lockfile.js";

function releases(repository, summary, versions, more = {}) {
  return Object.entries(versions).map(([version, ios]) => ({
    version,
    summary,
    license: "MIT",
    homepage: `https://github.com/${repository}`,
    source: { git: `https://github.com/${repository}.git`, tag: version },
    platforms: { ios },
    ...more,
  }));
}

const SPECS = {
  Alamofire: releases("Alamofire/Alamofire", "HTTP networking in Swift.", {
    "4.9.1": "8.0",
    "5.8.1": "10.0",
    "5.10.2": "10.0",
  }),
  AlamofireImage: releases(
    "Alamofire/AlamofireImage",
    "Downloads and caches images.",
    { "4.3.0": "10.0" },
    { dependencies: { Alamofire: ["~> 5.8"] } },
  ),
  Kingfisher: releases("onevcat/Kingfisher", "Downloads and caches images.", {
    "7.12.0": "12.0",
    "8.1.3": "13.0",
  }),
  Nimble: releases("Quick/Nimble", "Matchers for tests.", { "13.7.1": "13.0" }),
  SnapKit: releases("SnapKit/SnapKit", "Auto Layout in few words.", { "5.7.1": "12.0" }),
  SwiftLint: releases("realm/SwiftLint", "Checks the style of Swift code.", { "0.57.1": "11.0" }),
  SwiftSoup: releases("scinfu/SwiftSoup", "Parses HTML.", { "2.7.5": "11.0" }),
  SwiftyJSON: releases("SwiftyJSON/SwiftyJSON", "Reads JSON without casts.", {
    "4.3.0": "8.0",
    "5.0.2": "9.0",
  }),
  SwiftDate: releases("malcommac/SwiftDate", "Parses and compares dates.", { "7.0.0": "13.0" }),
};

const PODFILE = `platform :ios, '15.0'
use_frameworks!

target 'Orchard' do
  pod 'Alamofire', '~> 5.8'
  pod 'AlamofireImage', '~> 4.3'
  pod 'Kingfisher', '~> 7.12'
  pod 'SnapKit', '~> 5.7'

  target 'OrchardTests' do
    inherit! :search_paths
    pod 'Nimble', '~> 13.7'
  end
end
`;

const CONFLICT = `platform :ios, '15.0'
use_frameworks!

target 'Orchard' do
  pod 'AlamofireImage', '~> 4.3'
  pod 'Alamofire', '~> 4.9'
end
`;

const LOCKFILE = `PODS:
  - Alamofire (5.8.1)
  - AlamofireImage (4.3.0):
    - Alamofire (~> 5.8)
  - Kingfisher (7.12.0)
  - Nimble (13.7.1)
  - SnapKit (5.7.1)

DEPENDENCIES:
  - Alamofire (~> 5.8)
  - AlamofireImage (~> 4.3)
  - Kingfisher (~> 7.12)
  - Nimble (~> 13.7)
  - SnapKit (~> 5.7)
`;

const PROJECT = readFileSync("examples/Trailhead/Trailhead.xcodeproj/project.pbxproj", "utf8").replaceAll(
  "Trailhead",
  "Orchard",
);

const { GRAPH_LOCKFILE } = process.env;

export const FILES = {
  ...specRepo(SPECS, { reposDirectory: "../home/.cocoapods/repos" }),
  "Orchard/Podfile": PODFILE,
  "Orchard/Podfile.lock": LOCKFILE,
  "Orchard/Orchard.xcodeproj/project.pbxproj": PROJECT,
  "Conflict/Podfile": CONFLICT,
  "Conflict/Orchard.xcodeproj/project.pbxproj": PROJECT,
  "ios/Podfile": "",
  "ios/.podls.json": '{ "rules": { "podfile/*": "off", "lock/*": "off" } }',
  "ios/Podfile.lock": GRAPH_LOCKFILE ? readFileSync(GRAPH_LOCKFILE, "utf8") : largeLockfile(),
};
