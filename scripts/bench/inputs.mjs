// These are generated projects. Each has a `file` to open, and marks in its text: ‸ a digit to edit, ⁁ where to
// complete, and ⁂ where to hover.
import { createHash } from "node:crypto";

const lines = (count, line) =>
  Array.from({ length: count }, (_, index) => line(index, index === count >> 1)).join("");
const REPO = "home/.cocoapods/repos/trunk";

export function packageJson(count) {
  const dependencies = lines(
    count,
    (index, isMarked) => `    "pod-${index}": "^1.${isMarked ? "‸" : ""}0",\n`,
  );
  const text = `{\n  "⁁na⁂me": "app",\n  "dependencies": {\n${dependencies}    "last": "1.0"\n  }\n}\n`;
  return { file: "package.json", language: "json", text };
}

/** Gives the peer something to validate, complete and explain, as podls has. */
export const JSON_SCHEMA = {
  properties: {
    ...Object.fromEntries(
      "name version description license homepage main bin files scripts engines author keywords repository type"
        .split(" ")
        .map((key) => [key, { description: `The ${key}.` }]),
    ),
    dependencies: { type: "object", additionalProperties: { type: "string", pattern: "^[~^]?\\d" } },
  },
};

export function podfile(count, files = {}) {
  const pods = lines(count, (index, isMarked) => `  pod 'Pod${index}', '~> 1.${isMarked ? "‸" : ""}0'\n`);
  const text = `platform :ios, '15.0'\n⁁use_frame⁂works!\n\ntarget 'App' do\n${pods}end\n`;
  return { file: "Podfile", language: "ruby", text, files };
}

/** A Podfile among other files, in up to 20,000 folders. */
export function repository(fileCount) {
  const paths = Array.from(
    { length: fileCount },
    (_, index) => `src/${index % 100}/${index % 20_000}/${index}.js`,
  );
  return podfile(100, Object.fromEntries(paths.map((path) => [path, ""])));
}

/** Generates a Podfile with a lockfile and a spec repo on disk, so that every edit is resolved again. */
export function installedPodfile(count) {
  const specs = Object.fromEntries(Array.from({ length: count }, (_, index) => [`Pod${index}`, { 1.9: {} }]));
  const project = podfile(count, {
    "Podfile.lock": lockfile(count).text.replace("‸", ""),
    ...specRepo(specs),
  });
  // As in the other projects, whatever is typed there gives no finding.
  return { ...project, text: project.text.replace("~> 1.‸", ">= 0.‸") };
}

export function podspec(count) {
  const dependencies = lines(
    count,
    (index, isMarked) => `  s.dependency 'Pod${index}', '~> 1.${isMarked ? "‸" : ""}0'\n`,
  );
  return {
    file: "Kit.podspec",
    language: "ruby",
    text: specText("Kit", `  s.⁁requires⁂_arc = true\n${dependencies}`),
  };
}

export function subspecs(count) {
  const parts = lines(
    count,
    (index, isMarked) =>
      `  s.subspec('S${index}') { |part| part.dependency 'Pod${index}', '~> 1.${isMarked ? "‸" : ""}0' }\n`,
  );
  return { file: "Kit.podspec", language: "ruby", text: specText("Kit", parts) };
}

export function lockfile(count) {
  const pods = lines(count, (index, isMarked) => `  - Pod${index} (1.${isMarked ? "‸" : ""}9)\n`);
  return {
    file: "Podfile.lock",
    language: "yaml",
    text: `PODS:\n${pods}\nDEPENDENCIES:\n${lines(count, (index) => `  - Pod${index} (~> 1.0)\n`)}`,
  };
}

export function monorepo(count) {
  const body = (index) =>
    `  s.source_files = '*.swift'\n${index > 0 ? `  s.dependency 'Pod${index >> 1}'\n` : ""}`;
  const files = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `Modules/Pod${index}/Pod${index}.podspec`,
      specText(`Pod${index}`, body(index)),
    ]),
  );
  const pods = lines(count, (index) => `  pod 'Pod${index}', :path => 'Modules/Pod${index}'\n`);
  return {
    file: "Podfile",
    language: "ruby",
    text: `platform :ios, '15.‸0'\nuse_frameworks!\ntarget 'App' do\n${pods}end\n`,
    files,
  };
}

/** Generates a Podfile without a lockfile, so that each pod's line is checked against all of its versions. */
export function manyVersions(pods, count) {
  const versions = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${1 + (index % 5)}.${index}`, {}]),
  );
  return podfile(
    pods,
    specRepo(Object.fromEntries(Array.from({ length: pods }, (_, index) => [`Pod${index}`, versions]))),
  );
}

export function manyNames(count) {
  const parts =
    "Swift Image Net Kit Core UI Data Rx Fire Map Auth View Chart Log Cache Json Web Pay Ad Sync".split(" ");
  const names = lines(
    count,
    (index) =>
      `${parts[index % 20]}${parts[((index / 20) % 20) | 0]}${parts[((index / 400) % 20) | 0]}${index.toString(36)}\n`,
  );
  // Letters that few names have in this order, so that the whole index is searched.
  return {
    file: "Podfile",
    language: "ruby",
    text: "pod 'Fzq⁁'\n",
    files: { ...specRepo({}), [`${REPO}/all_pods.txt`]: names },
  };
}

/**
 * Generates twelve pods that each need one of eleven others to themselves. That has no solution, and no short proof
 * of it.
 */
export function hardConflict() {
  const range = (count) => Array.from({ length: count }, (_, index) => index);
  const pigeons = range(12).map((pod) => [
    `Pod${pod}`,
    Object.fromEntries(range(11).map((hole) => [`1.${hole}`, { [`Hole${hole}`]: [`${pod + 1}.0`] }])),
  ]);
  const holes = range(11).map((hole) => [
    `Hole${hole}`,
    Object.fromEntries(range(12).map((pod) => [`${pod + 1}.0`, {}])),
  ]);
  return podfile(12, specRepo(Object.fromEntries([...pigeons, ...holes])));
}

/** Generates files at or past podls' limits, keyed by what they contain. */
export function hostileFiles() {
  const podfileWith = (code) => ({
    file: "Podfile",
    language: "ruby",
    text: `platform :ios, '15.0'\ntarget('App') { pod 'A' }\n${code}\n`,
    files: { "other.rb": "load 'Podfile'" },
  });
  return {
    "an endless loop": podfileWith("loop { }"),
    "pods without end": podfileWith('(1..9999).each { |a| (1..9999).each { |b| pod "P#{a}-#{b}" } }'),
    "endless recursion": podfileWith("def f; f; f; end; f"),
    "a doubling string": podfileWith("s = 'a'; loop { s += s }"),
    "files that load each other": podfileWith("load 'other.rb'"),
    "a slow regular expression": podfileWith("('a' * 1_000_000).gsub(/a*b|a/, '')"),
    "a device file": podfileWith("File.read('/dev/zero')"),
    "10,000 open brackets": podfileWith("[".repeat(10_000)),
    "a heredoc that crashes the parser": podfileWith(`a = <<-'${"D".repeat(300)}`),
    "a megabyte of broken lines": podfileWith("pod 'A, :b =>\n".repeat(70_000)),
    "a megabyte of pods": podfile(36_000),
    "a megabyte of subspecs": subspecs(14_000),
    "eight megabytes of lockfile": lockfile(180_000),
    "a file past the size limit": podfileWith("#".repeat(2_000_000)),
  };
}

function specText(name, body) {
  const attributes = {
    name,
    version: "1.0",
    summary: "A pod.",
    homepage: "https://example.com",
    author: "A",
    license: "MIT",
  };
  const head = Object.entries(attributes).map(([key, value]) => `  s.${key} = '${value}'\n`);
  return `Pod::Spec.new do |s|\n${head.join("")}  s.source = { :git => 'https://example.com/a.git', :tag => '1.0' }\n${body}end\n`;
}

/** Generates a spec repo from a map of name to version to dependencies. */
function specRepo(specs) {
  const files = { [`${REPO}/CocoaPods-version.yml`]: "last: 1.17.0\nprefix_lengths:\n- 1\n- 1\n- 1\n" };
  for (const [name, versions] of Object.entries(specs)) {
    const shard = [...createHash("md5").update(name).digest("hex").slice(0, 3)];
    const index = `${REPO}/all_pods_versions_${shard.join("_")}.txt`;
    files[index] = `${files[index] ?? ""}${[name, ...Object.keys(versions)].join("/")}\n`;
    for (const [version, dependencies] of Object.entries(versions)) {
      files[`${REPO}/Specs/${shard.join("/")}/${name}/${version}/${name}.podspec.json`] = JSON.stringify({
        name,
        version,
        dependencies,
      });
    }
  }
  return files;
}
