import { execFileSync, execSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles, PackageManager } from "@vscode/vsce";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import manifest from "../../package.json";

const root = mkdtempSync(join(tmpdir(), "podls-install-"));
const repository = join(root, "repository");
const project = join(root, "a project");

// As in a user's shell: without the settings and the PATH that `npm run` adds.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)));
env.PATH = env.PATH.replace(/[^:;]*node_modules[\\/]\.bin[:;]/g, "");

const run = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  // The working tree, and not the last commit, is what is being tested.
  const files = run("git ls-files -z --cached --others --exclude-standard").split("\0").filter(existsSync);
  for (const file of files) cpSync(file, join(repository, file));
  run("git init -q && git add -A", repository);
  run(
    "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test",
    repository,
  );

  mkdirSync(project);
  writeFileSync(join(project, "Podfile"), "target 'App' do\n  pod 'A', '^1.2'\nend\n");
  writeFileSync(join(project, "script.php"), "<?php\n#!require a/b\n");
});

afterAll(() => rmSync(root, { recursive: true, force: true }));

function expectWorking(podls) {
  expect(run(`"${podls}" --version`, project)).toContain(manifest.version);
  const check = spawnSync(`"${podls}" check --offline --format json`, {
    cwd: project,
    env,
    shell: true,
    encoding: "utf8",
  });
  expect(check).toMatchObject({ status: 1 });
  expect(JSON.parse(check.stdout).diagnostics).toContainEqual(
    expect.objectContaining({ file: "script.php", line: 2, severity: "error" }),
  );
}

function globalCommand(prefix) {
  return join(prefix, process.platform === "win32" ? "" : "bin", "podls");
}

test("npm start works on a fresh clone, and the command from npm pack works outside it", () => {
  const clone = join(root, "clone");
  execFileSync("git", ["clone", "-q", repository, clone]);
  expect(run("npm start", clone)).toMatch(/examples\/scripts\/list-pods[^]*press F5/);
  expect(run("git status --porcelain", clone)).toBe("");

  const [{ filename, files }] = JSON.parse(run(`npm pack --json --pack-destination "${root}"`, clone));
  rmSync(clone, { recursive: true });
  expectOnlyWhatIsNeeded(files.map(({ path }) => path));

  const prefix = join(root, "from-archive");
  run(`npm install --global --prefix "${prefix}" ./${filename}`, root);
  expectWorking(globalCommand(prefix));
});

test("the command works when installed from a Git URL", () => {
  const dependent = join(root, "dependent");
  mkdirSync(dependent);
  writeFileSync(join(dependent, "package.json"), "{}");
  run(`npm install "git+${pathToFileURL(repository)}"`, dependent);
  expectWorking(join(dependent, "node_modules/.bin/podls"));
});

test("the command works when installed globally from a Git URL", () => {
  const prefix = join(root, "from-git");
  run(`npm install --global --install-links --prefix "${prefix}" "git+${pathToFileURL(repository)}"`, root);
  expectWorking(globalCommand(prefix));
});

test("the real pre-commit installs the hook and runs it", () => {
  const app = join(root, "hooked");
  mkdirSync(app);
  cpSync(join(project, "Podfile"), join(app, "Podfile"));
  const rev = run("git rev-parse HEAD", repository).trim();
  // The system's Node, so that pre-commit downloads none.
  const hooks = [{ id: "podls", args: ["--offline"], language_version: "system" }];
  writeFileSync(
    join(app, ".pre-commit-config.yaml"),
    JSON.stringify({ repos: [{ repo: repository, rev, hooks }] }),
  );
  run("git init -q && git add -A", app);

  const options = { cwd: app, env: { ...env, PRE_COMMIT_HOME: join(root, "pre-commit") }, encoding: "utf8" };
  const preCommit = () => spawnSync("pre-commit", ["run", "--all-files"], options);
  expect(preCommit()).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("[version/npm-requirement]"),
  });
  writeFileSync(join(app, "Podfile"), "platform :ios, '15.0'\ntarget('App') { pod 'A', '~> 1.2' }\n");
  expect(preCommit()).toMatchObject({ status: 0, stdout: expect.stringContaining("Passed") });
});

test("the .vsix holds only what it needs", async () =>
  expectOnlyWhatIsNeeded(await listFiles({ packageManager: PackageManager.None })));

test("what is bundled comes with its license", () => {
  const notices = readFileSync("dist/THIRD-PARTY-LICENSES.txt", "utf8");
  for (const name of [
    "tree-sitter-ruby",
    "web-tree-sitter",
    "vscode-languageclient",
    "vscode-languageserver",
  ]) {
    expect(notices).toMatch(
      new RegExp(`^${name} \\d\\S+\\n\\n(?:(?!-{80})[^])*Permission is hereby granted`, "m"),
    );
  }
});

test("the pre-commit hook picks manifests and lockfiles, except those of installed pods", () => {
  const [{ files, exclude }] = parse(readFileSync(".pre-commit-hooks.yaml", "utf8"));
  const picked = ["Podfile", "ios/Podfile.lock", "A.podspec", "B.podspec.json"];
  const others = ["Gemfile", "MyPodfile", "Pods/Local Podspecs/A.podspec.json", "node_modules/a/A.podspec"];
  expect([...picked, ...others].filter((path) => path.match(files) && !path.match(exclude))).toEqual(picked);
});

function expectOnlyWhatIsNeeded(files) {
  const { grammars, languages, jsonValidation } = manifest.contributes;
  // Source maps stay behind, and the extension's page is packed under another name.
  const built = readdirSync("dist").filter((name) => !/\.(map|md)$/.test(name));
  const needed = [
    "package.json",
    "LICENSE",
    ...built.map((name) => `dist/${name}`),
    manifest.icon,
    ...grammars.map(({ path }) => path),
    ...languages.flatMap(({ configuration }) => configuration ?? []),
    ...jsonValidation.map(({ url }) => url.replace("./", "")),
    "README.md",
    "CHANGELOG.md",
    "SECURITY.md",
    "docs/rules.md",
    ...readdirSync("docs/images").map((name) => `docs/images/${name}`),
  ];
  expect(files.toSorted()).toEqual(needed.toSorted());
}
