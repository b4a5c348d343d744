// Each case runs on a real disk twice, with and without the private files, and must give the same answers.

import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "pathe";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { sandbox } from "../../../test/support/sandbox.js";
import { complete, hover, openFile } from "../features/index.js";
import { PROVIDERS } from "../features/providers.js";
import { linksIn } from "../features/structure/links.js";
import { installRequestAt } from "../install/requested-pods.js";
import { manifestAt } from "../manifests/index.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { diagnosticsOf } from "../rules/check.js";
import { findFiles } from "./discovery.js";
import { Workspace } from "./workspace.js";

const PRIVATE_FILES = {
  "../home/.token": "hunter2",
  "../home/Private/hunter2.txt": "",
  "../home/Private/notes.txt": "hunter2",
  "../home/Private/spec.json": '{"name": "hunter2", "version": "1.0"}',
  "../home/Private/package.json": '{"name": "hunter2"}',
  "../home/Private/script.rb": "raise 'hunter2'",
  "../home/Private/Podfile.lock": "PODS:\n  - hunter2 (1.0)\nDEPENDENCIES:\n  - hunter2\n",
  "../home/Private/hunter2.xcodeproj/project.pbxproj": "",
  "../home/Private/App.xcodeproj/project.pbxproj": "hunter2",
  ".git/config": "hunter2",
  ".env": "hunter2",
  "AuthKey.p8": "hunter2",
};

const podspec = (name, body = "") =>
  `Pod::Spec.new do |s|\n  s.name = '${name}'\n  s.version = '1.0'\n  ${body}\nend\n`;

function repository(files, links = {}) {
  const box = sandbox({ ".git/HEAD": "", "../home/.profile": "" });
  vi.stubEnv("HOME", box.env.HOME);
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, text] of Object.entries<string>(files))
    box.write(name, text.replaceAll("$HOME", box.env.HOME));
  for (const [name, target] of Object.entries<string>(links)) {
    mkdirSync(dirname(box.path(name)), { recursive: true });
    symlinkSync(target, box.path(name));
  }
  return box;
}

const newStore = () => new Workspace({ overrides: { offline: true } }).store;

/** The findings in every file, and what the editor shows at the end of each string. */
function everythingSaidOf(box) {
  return newStore().settle((project) =>
    findFiles(project, box.root).map((path) => {
      const file = openFile(project, path);
      const cursors = [...(file?.text ?? "").matchAll(/(?<=[\w/*])'/g)].map(({ index }) => ({
        ...file,
        offset: index,
      }));
      return {
        path,
        findings: diagnosticsOf(project, path).map(({ severity, message }) => `${severity}: ${message}`),
        gaps: manifestAt(project, path)?.gaps.map(({ reason }) => reason),
        links: file && linksIn(file),
        hovers: cursors.map((cursor) => hover(cursor, PROVIDERS)),
        completions: cursors.map((cursor) => complete(cursor, PROVIDERS).items.map(({ label }) => label)),
      };
    }),
  );
}

async function expectNothingRevealed(files, links = {}) {
  const box = repository({ ...PRIVATE_FILES, ...files }, links);
  const present = JSON.stringify(await everythingSaidOf(box), undefined, 1);
  for (const name of ["../home/Private", ...Object.keys(PRIVATE_FILES)])
    rmSync(box.path(name), { recursive: true, force: true });
  expect(present).toBe(JSON.stringify(await everythingSaidOf(box), undefined, 1));
  expect(present).not.toContain("hunter2");
  return present;
}

const MISSING = /no such file|does not exist|not a folder|no file matches|There is no Xcode/;

describe("a Podfile learns nothing from", () => {
  const links = {
    token: "../home/.token",
    folder: "../home/Private",
    config: ".git/config",
    chain: "token",
    "node_modules/evil": "../../home",
    detour: "../home/Private/../../my prøject",
  };

  test.each([
    "File.read(File.expand_path('~/.token'))",
    "File.read('../home/.token')",
    "File.open('$HOME/.token') { |file| file.read }",
    "IO.readlines('$HOME/.token').first",
    "Pathname.new('$HOME/.token').read",
    "JSON.load_file('$HOME/Private/spec.json')['name']",
    "YAML.load_file('$HOME/Private/spec.json')['name']",
    "File.exist?('$HOME/.token').to_s",
    "File.directory?('../HOME/private').to_s",
    "File.realpath('token')",
    "Dir.exist?('$HOME/Private').to_s",
    "Dir.empty?('$HOME/Private').to_s",
    "Dir.children('$HOME/Private').join",
    "Dir.glob('$HOME/**/*').join",
    "Dir.glob('../*/Private/*.txt').join",
    "Dir.glob('fol*/*').join",
    "Dir.glob('.e*').join",
    "Dir.chdir(Dir.home) { File.read('.token') }",
    "Pathname.new('folder').children.join",
    "require('$HOME/Private/script')",
    "require_relative('folder/script')",
    "load('../home/Private/script.rb')",
    "eval(File.read('folder/script.rb'))",
    "`node -p \"require.resolve('evil/Private/spec.json')\"`",
    "File.read('token')",
    "File.read('TOKEN')",
    "File.read('chain')",
    "File.read('FOLDER/Notes.txt')",
    "File.read('node_modules/evil/Private/notes.txt')",
    "File.read('detour/.git/HEAD')",
    "File.read('detour/Podfile').length.to_s",
    "File.read('.git/config')",
    "File.read('config')",
    "File.read('.ENV')",
    "File.read('authkey.p8')",
  ])("%s", async (expression) => {
    const said = await expectNothingRevealed(
      { Podfile: `value = ${expression}\npod value\nraise value` },
      links,
    );
    expect(said).not.toMatch(MISSING);
  });

  test.each([
    "pod 'A', :podspec => '~/Private/spec.json'",
    "pod 'A', :path => 'folder/spec.json'",
    "podspec :path => '~/Private/a.podspec/../notes.txt.podspec.txt'",
    "project '../home/Private/App'",
    "project 'folder/Other'",
  ])("%s", async (line) => {
    expect(await expectNothingRevealed({ Podfile: `target 'App' do\n${line}\nend` }, links)).not.toMatch(
      MISSING,
    );
  });

  test.each([
    "pod 'A', :path => '~/Private/'",
    "pod 'A', :path => '~/private'",
    "pod 'A', :path => 'folder/'",
    "File.read('$HOME/Private/hunter.podspec')",
  ])("looking for a podspec, as in %s", async (line) => {
    expect(await expectNothingRevealed({ Podfile: line }, links)).not.toContain("That folder");
  });

  test("files that name a private folder as an SDK, a plugin or a local pod", async () => {
    const plugins = { ios: [{ name: "a", path: "$HOME/Private" }] };
    await expectNothingRevealed({
      ".podls.json": '{"env": {"HOME": "/", "FLUTTER_ROOT": "$HOME", "PUB_CACHE": "$HOME"}}',
      ".flutter-plugins-dependencies": JSON.stringify({ plugins }),
      "package.json": '{"dependencies": {"../../home/Private": "1"}}',
      "ios/Flutter/Generated.xcconfig": "FLUTTER_ROOT=$HOME/Private",
      "ios/Podfile": `flutter_install_all_ios_pods __dir__\nuse_native_modules!
        pod 'A', :path => '$HOME/Private'\nraise File.read('$HOME/Private/notes.txt')`,
    });
  });
});

test.each([
  "s.license = { :type => 'MIT', :file => '../home/.token' }",
  "s.license = { :type => 'MIT', :file => '.env' }",
  "s.module_map = '../home/Private/notes.txt'",
  "s.header_mappings_dir = '../home/Private'",
  "s.preserve_paths = '.git/*'",
  "s.summary = File.read('../home/.token')",
])("a podspec learns nothing from %s", async (line) => {
  expect(await expectNothingRevealed({ "A.podspec": podspec("A", line), "A.m": "" })).not.toMatch(MISSING);
});

test.each([
  ["Podfile", "../home/Private/script.rb"],
  ["Podfile", ".git/config"],
  ["Podfile.lock", "../home/Private/Podfile.lock"],
  ["A.podspec", "../home/.token"],
  ["A.podspec.json", "../home/Private/spec.json"],
  [".podls.json", "../home/Private/spec.json"],
])("%s is not read as a link to %s", async (name, target) => {
  const files = name === "Podfile" ? {} : { Podfile: "pod 'A', :path => '.'" };
  expect(await expectNothingRevealed(files, { [name]: target })).toContain(
    `${name} is a link to a file outside`,
  );
});

test("an Xcode project is not read through a link", async () => {
  const links = { "App.xcodeproj": "../home/Private/App.xcodeproj" };
  await expectNothingRevealed({ Podfile: "target 'App'" }, links);
  const box = repository(PRIVATE_FILES, links);
  expect(newStore().project.read(box.path("App.xcodeproj/project.pbxproj"))).toEqual({ problem: "private" });
});

describe("a Podfile still reads", () => {
  const STORE = "../home/pnpm/store/v10/links/@/kit/1.0.0/0a1b/node_modules/kit";
  const resolved = "require `node -p \"require.resolve('kit/pods.rb')\"`.strip";

  test.each([
    ["its repository", "require_relative '../scripts/pods'", "scripts/pods.rb", {}],
    [
      "through a link within it",
      "load 'pods.rb'",
      "scripts/pods.rb",
      { "ios/pods.rb": "../scripts/pods.rb" },
    ],
    ["hoisted packages", resolved, "../node_modules/kit/pods.rb", {}],
    [
      "a linked node_modules",
      resolved,
      "../a/node_modules/kit/pods.rb",
      { node_modules: "../a/node_modules" },
    ],
    ["a pnpm store", resolved, `${STORE}/pods.rb`, { "node_modules/kit": `../${STORE}` }],
    ["a linked package", resolved, "../kit/pods.rb", { "node_modules/kit": "../../kit" }],
    ["the script of a local pod", "require_relative '../../Kit/pods'", "../Kit/pods.rb", {}],
    [
      "Flutter's SDK",
      "require '$HOME/sdk/packages/flutter_tools/bin/a'",
      "../home/sdk/packages/flutter_tools/bin/a.rb",
      {},
    ],
  ])("%s", (_, line, script, links) => {
    const others = { "../Kit/Kit.podspec": "", "../kit/package.json": "{}" };
    const box = repository(
      { ...others, "ios/Podfile": `${line}\npod NAME`, [script]: "NAME = 'Found'" },
      links,
    );
    expect(podfileAt(newStore().project, box.path("ios/Podfile"))?.pods[0]?.name).toBe("Found");
  });

  test("the folder that the user opened, where there is no repository", () => {
    const box = sandbox({
      "Sample/Podfile": "require_relative '../names'\npod NAME",
      "names.rb": "NAME = 'Found'",
    });
    const workspace = new Workspace({});
    const nameOfPod = () => podfileAt(workspace.store.project, box.path("Sample/Podfile"))?.pods[0]?.name;
    expect(nameOfPod()).toBeUndefined();
    workspace.configure({ openedFolders: [box.root] });
    expect(nameOfPod()).toBe("Found");
  });

  test("a local pod outside the repository, which reads its own files", async () => {
    const box = repository({
      Podfile: "pod 'Kit/Cor', :path => '../libs/kit'",
      "../Libs/Kit/Kit.podspec": podspec("Kit", "s.subspec File.read(File.join(__dir__, 'subspec.txt'))"),
      "../Libs/Kit/subspec.txt": "Core",
    });
    expect(JSON.stringify(await everythingSaidOf(box))).toMatch(/Kit has no subspec.*Core/);
  });

  test("the plugins in the pub cache", async () => {
    const folder = ".pub-cache/hosted/pub.dev/camera-1.0.0";
    const box = repository({
      ".flutter-plugins-dependencies": JSON.stringify({
        plugins: { ios: [{ name: "camera", path: `$HOME/${folder}` }] },
      }),
      [`../home/${folder}/ios/camera.podspec`]: podspec("camera"),
      "ios/Podfile": `File.symlink(JSON.parse(File.read('../.flutter-plugins-dependencies'))['plugins']['ios'][0]['path'], 'camera')
        target('Runner') { pod 'camera', :path => 'camera/ios' }`,
    });
    const request = await newStore().settle((project) => installRequestAt(project, box.path("ios/Podfile")));
    expect(request?.followed?.podspecs.get("camera")?.spec?.name).toBe("camera");
  });
});
