import { accessSync, constants, existsSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";

export type PodProcess =
  { readonly program: string; readonly words: string[] } | { readonly problem: string };

interface Options {
  /** The setting `podls.podCommand`. */
  readonly command?: readonly string[];
  readonly path?: string;
}

/**
 * How to run `pod` in a folder: as the user has set it, or else through Bundler if the project has a Gemfile.
 * `root` is the workspace folder.
 */
export function podProcess(
  folder: string,
  root: string,
  words: readonly string[],
  { command = [], path = process.env.PATH ?? "" }: Options = {},
): PodProcess {
  // Pod names come from files. One must not pass for a flag, nor for a variable that VS Code expands in a task.
  const odd = words.find((word) => word.includes("${") || (words[0] === "update" && word.startsWith("-")));
  if (odd !== undefined) return { problem: "podls will not pass that argument to CocoaPods." };

  const [custom, ...leading] = command;
  if (custom) {
    const program = /[\\/]/.test(custom)
      ? firstExecutable([resolve(root, custom)])
      : findProgram(custom, path);
    if (program) return { program, words: [...leading, ...words] };
    return { problem: "The first item of the setting podls.podCommand is no program that can be run." };
  }

  const isBundled = hasGemfile(folder, root);
  const program = findProgram(isBundled ? "bundle" : "pod", path);
  if (program) return { program, words: isBundled ? ["exec", "pod", ...words] : [...words] };
  return {
    problem: isBundled
      ? "This project has a Gemfile, but Bundler is not installed or not on the PATH. Run gem install bundler."
      : "CocoaPods is not installed, or pod is not on the PATH. Run gem install cocoapods, or set podls.podCommand.",
  };
}

function hasGemfile(folder: string, root: string): boolean {
  if (existsSync(join(folder, "Gemfile"))) return true;
  return folder !== root && dirname(folder) !== folder && hasGemfile(dirname(folder), root);
}

function findProgram(name: string, path: string): string | undefined {
  const folders = path.split(delimiter).filter(Boolean);
  return firstExecutable(folders.map((folder) => join(folder, name)));
}

function firstExecutable(candidates: readonly string[]): string | undefined {
  return candidates.find((candidate) => {
    try {
      accessSync(candidate, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}
