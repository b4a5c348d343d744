import { dirname } from "pathe";
import type { Project } from "../../base/query/project.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { asMarkdown, MARKDOWN } from "../../swiftpm/migrate/document.js";
import { planMigration } from "../../swiftpm/migrate/index.js";
import { reportOn } from "../../swiftpm/migrate/report.js";

/** What `podls migrate --format markdown` prints in the Podfile's folder. */
export function migrationChecklist(project: Project, lockfile: Lockfile, podfile: Podfile): string {
  const plan = planMigration(project, lockfile, podfile);
  return asMarkdown(reportOn(project, plan, { ...MARKDOWN, base: dirname(lockfile.path) }));
}
