// The Podfile and its scripts are evaluated in one piece. Parsing their files first, with pauses, keeps that piece short.

import type { Project } from "../base/query/project.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { scriptFilesOf } from "./script-files.js";

export async function readAhead(project: Project, path: string, pace: () => Promise<void>): Promise<void> {
  const podfile = podfileAt(project, path);
  const files = podfile && scriptFilesOf(project, podfile);
  while (files && !files.next().done) await pace();
}
