import { readdirSync, readFileSync } from "node:fs";

/** The license texts of the npm packages to which `files` belong. */
export function licenseNotices(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = new Set([...folders].map(noticeOf).sort());
  return ["podls includes the following software.", ...notices].join(`\n\n${"-".repeat(80)}\n\n`) + "\n";
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  if (texts.length > 0) return [`${name} ${version}`, ...texts].join("\n\n");

  if (!license) throw new Error(`${name} states no license, so it cannot be bundled.`);
  const credit = author ? ` by ${author.name ?? author}` : "";
  return `${name} ${version}\n\nPublished${credit} under the ${license} license, without a license file.`;
}
