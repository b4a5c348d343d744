import { platformPackage } from "./vocabulary.js";

/** Returns why Composer rejects a package name, as the end of a sentence, or undefined if it does not. */
export function packageNameFault(name: string): string | undefined {
  if (platformPackage(name)) return undefined;
  const halves = name.toLowerCase().split("/");
  const [vendor = "", project = ""] = halves;
  if (halves.length !== 2 || !vendor || !project) {
    return "it must be vendor/package, or a platform package such as php or ext-json";
  }
  if (!/^[a-z\d]+(?:[_.-][a-z\d]+)*$/.test(vendor) || !/^[a-z\d]+(?:(?:[_.]|--?)[a-z\d]+)*$/.test(project)) {
    return "each half must be letters and digits, joined by single dots, underscores or hyphens";
  }
  const device = halves.find((half) => /^(?:nul|con|prn|aux|com[1-9]|lpt[1-9])$/.test(half));
  if (device) return `${device} is a device name on Windows`;
  if (name.endsWith(".json")) return "it must not end in .json";
  return name === name.toLowerCase() ? undefined : "it must be in lower case";
}
