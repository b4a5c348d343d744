// The Podfile and its scripts are evaluated in one piece. Parsing their files first, with pauses, keeps that piece short.

import type { Machine, Project } from "../base/query/project.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { scriptFilesOf } from "./script-files.js";

/** The time is in milliseconds. */
const SLICE = 5;

/** Gives a function to await between pieces of work. It lets other work run every few milliseconds. */
export function pacer(machine: Machine, signal: AbortSignal): () => Promise<void> {
  let started = machine.now();
  return async () => {
    if (machine.now() - started < SLICE) return;
    await machine.pause();
    signal.throwIfAborted();
    started = machine.now();
  };
}

export async function readAhead(project: Project, path: string, pace: () => Promise<void>): Promise<void> {
  const podfile = podfileAt(project, path);
  const files = podfile && scriptFilesOf(project, podfile);
  while (files && !files.next().done) await pace();
}
