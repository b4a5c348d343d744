// Runs `npm run bench [SECTION | APP_FOLDER]…`. The method is in docs/performance.md.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { app } from "./app.mjs";
import * as inputs from "./inputs.mjs";
import { median, medianRatio, show } from "./report.mjs";
import { installPeer, PODLS, prepare, writeProject } from "./session.mjs";

/** A folder with `cases.jsonl` and `repos`. Its podspecs are other people's, so the repository has none. */
const RESOLVE_DATA = process.env.RESOLVE_DATA && resolve(process.env.RESOLVE_DATA);
const ROUNDS = Number(process.env.ROUNDS ?? 15);
const STARTS_PER_ROUND = 5;
/** With three pauses to a key, the first is a fast typist's pace. */
const PACES = [
  { label: "typing", keys: 30, pause: 40 },
  { label: "no pause", keys: 60 },
];
/** The most that podls may need, as a multiple of what the peer needs. */
const BOUNDS = { start: 1.3, "edit, typing": 2, memory: 1.3 };
const SECTIONS = { peer, memory, scaling, large, saves, limits, resolver };

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) {
  // npm runs scripts in the package's folder, and tells where it was started.
  if (Object.hasOwn(SECTIONS, name)) await SECTIONS[name]();
  else await app(resolve(process.env.INIT_CWD ?? ".", name), ROUNDS);
}

async function peer() {
  const contestants = [
    [installPeer(), inputs.packageJson(100)],
    [PODLS, inputs.podfile(100)],
    [PODLS, inputs.installedPodfile(100)],
    [PODLS, inputs.podspec(100)],
  ];
  const starters = contestants.map((each) => prepare(...each));
  // The first start of each reads its code from the disk, and is not timed.
  for (const start of starters) await startTime(start);
  const samples = starters.map(() => ({}));
  const record = (index, what, value) => (samples[index][what] ??= []).push(value);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < STARTS_PER_ROUND; turn++) {
      for (const [index, start] of starters.entries()) record(index, "start", await startTime(start));
    }
    for (const { label, keys, pause } of PACES) {
      for (const [index, start] of starters.entries()) {
        const server = await start();
        const times = { edit: [], complete: [], hover: [] };
        for (let key = 0; key < keys; key++) {
          for (const action in times) {
            if (pause) await sleep(pause);
            times[action].push(await server[action]());
          }
        }
        for (const action in times) record(index, `${action}, ${label}`, median(times[action]));
        record(index, "memory", server.megabytes());
        await server.stop();
      }
    }
  }
  const rows = Object.keys(samples[0]).map((what) => {
    const [peer, ...own] = samples.map((each) => each[what]);
    const ratioOf = (times) => medianRatio(times, peer);
    const [Podfile, installed, podspec] = own.map(
      (it) => `${median(it).toPrecision(3)} (${ratioOf(it).toFixed(2)}×)`,
    );
    const isOver = own.some((times) => ratioOf(times) > BOUNDS[what]);
    if (isOver) process.exitCode = 1;
    const bound = BOUNDS[what] && `${BOUNDS[what]}×, ${isOver ? "exceeded" : "met"}`;
    return [what, { peer: median(peer), Podfile, installed, podspec, bound }];
  });
  show("100 dependencies (ms, MB)", Object.fromEntries(rows));
}

async function memory() {
  const server = await prepare(PODLS, inputs.podfile(100))();
  const megabytes = {};
  for (let edits = 1; edits <= 10_000; edits++) {
    await server.edit();
    if (edits % 2000 === 0) megabytes[edits] = server.megabytes();
  }
  await server.stop();
  show("Memory after so many edits (MB)", { podls: megabytes });
}

async function scaling() {
  const rows = {};
  for (const [make, count] of [
    [inputs.podfile, 100],
    [inputs.podspec, 100],
    [inputs.subspecs, 100],
    [inputs.lockfile, 100],
    [inputs.monorepo, 50],
  ]) {
    const [small, big] = [await firstAndEdit(make(count)), await firstAndEdit(make(count * 10))];
    const times = { start: small.start, "start ×10": big.start, edit: small.edit, "edit ×10": big.edit };
    rows[`${make.name} of ${count}`] = { ...times, "edit ratio": big.edit / small.edit };
  }
  show("Ten times the input (ms)", rows);
}

async function large() {
  const names = await prepare(PODLS, inputs.manyNames(100_000))();
  const completions = await repeat(30, names.complete);
  await names.stop();
  const versions = await prepare(PODLS, inputs.manyVersions(100, 150))();
  const edits = await repeat(60, versions.edit);
  await versions.stop();
  const busy = await prepare(PODLS, inputs.hardConflict())();
  const hovers = await repeat(200, busy.hover);
  await busy.stop();
  const summary = (times) => ({ median: median(times), worst: Math.max(...times) });
  show("Under load (ms)", {
    "completion over 100,000 names": summary(completions),
    "edit among 100 pods of 150 versions": summary(edits),
    "hover during a hard resolution": summary(hovers),
  });
}

async function saves() {
  const rows = {};
  for (const count of [2000, 200_000]) {
    const server = await prepare(PODLS, inputs.repository(count))();
    await server.request("workspace/symbol", { query: "" });
    rows[`${count} files`] = { save: median(await repeat(30, server.save)) };
    await server.stop();
  }
  show("From a save to diagnostics, after the workspace was searched (ms)", rows);
}

async function limits() {
  const rows = {};
  for (const [name, project] of Object.entries(inputs.hostileFiles())) {
    const server = await prepare(PODLS, project)();
    const codes = [...new Set(server.firstDiagnostics.map(({ code }) => code))].join(" ");
    rows[name] = { time: server.startTime, memory: server.megabytes(), findings: codes };
    await server.stop();
  }
  show("At and past the limits: start to first diagnostics (ms, MB)", rows);
}

function resolver() {
  if (!RESOLVE_DATA) return console.log("\nSkipping the resolver: RESOLVE_DATA names no folder of cases.");
  const cases = readFileSync(join(RESOLVE_DATA, "cases.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const files = cases.flatMap(({ name, podfile, lockfile }) => [
    [`${name}/Podfile`, podfile],
    ...(lockfile ? [[`${name}/Podfile.lock`, lockfile]] : []),
  ]);
  const cwd = writeProject(Object.fromEntries(files));
  const env = { HOME: cwd, CP_REPOS_DIR: join(RESOLVE_DATA, "repos") };
  const readAll = `const fs = require("fs"), root = process.env.CP_REPOS_DIR;
    const paths = fs.readdirSync(root, { recursive: true }).filter((path) => path.endsWith(".podspec.json"));
    const started = performance.now();
    for (const path of paths) JSON.parse(fs.readFileSync(root + "/" + path, "utf8"));
    console.log(performance.now() - started);`;
  const run = (words) => {
    const started = performance.now();
    const { stdout } = spawnSync(process.execPath, words, { cwd, env, encoding: "utf8", maxBuffer: 1 << 26 });
    return { time: performance.now() - started, stdout };
  };
  const rounds = Array.from({ length: 7 }, () => ({
    // A process that starts and reads, without the time it takes to find the files.
    reading: run(["-e", ""]).time + Number(run(["-e", readAll]).stdout),
    podls: run([PODLS, "resolve", "--offline", "--format", "json"]).time,
  }));
  const [reading, podls] = ["reading", "podls"].map((key) => median(rounds.map((round) => round[key])));
  show("Resolver (ms)", {
    [`${cases.length} Podfiles`]: { "reading all podspecs": reading, podls, ratio: podls / reading },
  });
}

async function firstAndEdit(project) {
  const start = prepare(PODLS, project);
  await startTime(start);
  const [starts, edits] = [[], []];
  while (starts.length < 5) {
    const server = await start();
    starts.push(server.startTime);
    edits.push(...(await repeat(60, server.edit)));
    await server.stop();
  }
  return { start: median(starts), edit: median(edits) };
}

async function startTime(start) {
  const server = await start();
  await server.stop();
  return server.startTime;
}

async function repeat(count, measure) {
  const times = [];
  while (times.length < count) times.push(await measure());
  return times;
}
