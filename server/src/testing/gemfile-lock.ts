import type { MemoryFiles } from "./memory-project.js";

/** Returns a /Gemfile.lock with these versions of gems, which come from a registry unless `section` is GIT. */
export function gemfileLock(gems: Record<string, string>, section = "GEM"): MemoryFiles {
  const lines = Object.entries(gems).map(([name, version]) => `    ${name} (${version})\n`);
  return { "/Gemfile.lock": `${section}\n  specs:\n${lines.join("")}` };
}
