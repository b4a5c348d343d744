// Measures podls on an installed React Native, Expo, Flutter or Capacitor app, beside the peer.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageJson } from "./inputs.mjs";
import { median, medianRatio, show } from "./report.mjs";
import { installPeer, PODLS, prepare, writeProject } from "./session.mjs";

const PODFILES = ["ios/Podfile", "ios/App/Podfile", "Podfile"];
const TYPING = { keys: 30, pause: 120 };
const REFRESHES_PER_ROUND = 3;
/** These are in milliseconds. */
const [POLL_INTERVAL, HOVER_BOUND, REFRESH_AIM, PATIENCE] = [10, 50, 500, 120_000];
/** The most that podls may need, as a multiple of what the peer needs. */
const BOUNDS = { edit: 5, check: 6, memory: 2.5 };
const LABELS = { edit: "edit to its own findings", check: "podls check, and peer's start", memory: "memory" };

export async function app(folder, rounds) {
  const file = PODFILES.find((path) => existsSync(join(folder, path)));
  if (!file) {
    process.exitCode = 2;
    return console.error(`${folder} is neither a section nor an app: it has no ${PODFILES.join(" or ")}.`);
  }
  const env = {
    HOME: homedir(),
    XDG_CACHE_HOME: writeProject({}),
    CP_REPOS_DIR: process.env.CP_REPOS_DIR,
  };
  const text = withMarkedPlatform(readFileSync(join(folder, file), "utf8"));
  const startPodls = prepare(PODLS, { folder, env, file, language: "ruby", text });
  const startPeer = prepare(installPeer(), packageJson(100));

  // The first run of each reads its files from the disk, and is not timed.
  await (await startPeer()).stop();
  timeCheck(folder, env);
  const [peers, own] = [[], []];
  while (own.length < rounds) {
    peers.push(await measurePeer(await startPeer()));
    own.push({ check: timeCheck(folder, env), ...(await measurePodls(await startPodls())) });
  }
  report(folder, peers, own);
}

/** Edits go to the deployment target, on which every pod's podspec, the resolution and the hooks may depend. */
function withMarkedPlatform(text) {
  const line = "plat⁂form :ios, '‸0'";
  const existing = /^[# ]*platform :ios\b.*$/m;
  return existing.test(text) ? text.replace(existing, line) : `${line}\n${text}`;
}

async function measurePeer(server) {
  const edit = await timeTyping(server.edit);
  const memory = server.megabytes();
  await server.stop();
  return { edit, check: server.startTime, memory };
}

async function measurePodls(server) {
  // The hovers go on by themselves, so that each stretch of the server's work delays one of them.
  const hovers = [];
  let isPredicting = true;
  const hovering = (async () => {
    while (isPredicting) hovers.push(await sleep(POLL_INTERVAL).then(server.hover));
  })();

  await timePrediction(server, "7.0");
  const refreshes = [];
  for (let turn = 1; turn <= REFRESHES_PER_ROUND; turn++) {
    refreshes.push(await timePrediction(server, `7.${turn}`));
    // With a target that suits every pod, the install goes on to the hooks.
    server.type(`18.${turn}`);
    await sleep(3 * refreshes.at(-1));
  }
  isPredicting = false;
  await hovering;

  const edit = await timeTyping(server.edit);
  const memory = server.megabytes();
  await server.stop();
  return { edit, memory, refresh: median(refreshes), hover: Math.max(...hovers) };
}

/** A deployment target that is too low has a finding which names it, and which only the prediction can give. */
async function timePrediction(server, version) {
  const isPredicted = ({ code, message }) => code.startsWith("resolve/") && message.includes(version);
  const started = performance.now();
  server.type(version);
  while (!(await server.diagnostics()).some(isPredicted)) {
    if (performance.now() - started > PATIENCE) throw new Error("No prediction came. Is the app installed?");
    await sleep(POLL_INTERVAL);
  }
  return performance.now() - started;
}

async function timeTyping(edit) {
  const times = [];
  while (times.length < TYPING.keys) {
    await sleep(TYPING.pause);
    times.push(await edit());
  }
  return median(times);
}

function timeCheck(folder, env) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [PODLS, "check", "--offline", folder], { env });
  if (status !== 0 && status !== 1) throw new Error(`podls check failed: ${stderr}`);
  return performance.now() - started;
}

function report(folder, peers, own) {
  const column = (rounds, what) => rounds.map((round) => round[what]);
  const verdict = (bound, isOver) => {
    if (isOver) process.exitCode = 1;
    return `${bound}, ${isOver ? "exceeded" : "met"}`;
  };
  const rows = {};
  for (const [what, bound] of Object.entries(BOUNDS)) {
    const [peer, podls] = [column(peers, what), column(own, what)];
    const ratio = medianRatio(podls, peer);
    rows[LABELS[what]] = {
      peer: median(peer),
      podls: median(podls),
      ratio,
      bound: verdict(`${bound}×`, ratio > bound),
    };
  }
  const [hover, refresh] = [median(column(own, "hover")), median(column(own, "refresh"))];
  rows["longest hover meanwhile"] = { podls: hover, bound: verdict(HOVER_BOUND, hover > HOVER_BOUND) };
  rows["edit to the refreshed prediction"] = { podls: refresh, bound: `${REFRESH_AIM} is the aim` };
  show(`${folder} (ms, MB)`, rows);
}
