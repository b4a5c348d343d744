// These commands run CocoaPods itself: only when the user asks, in a trusted workspace, and never through a shell.

import { basename, dirname, relative, resolve } from "node:path";
import {
  commands,
  type Disposable,
  ProcessExecution,
  Task,
  type TaskDefinition,
  tasks,
  TaskScope,
  Uri,
  window,
  workspace,
  type WorkspaceFolder,
} from "vscode";
import { type PodCommand, RUN_POD_COMMAND } from "../../server/src/lsp/custom-protocol.js";
import { choosePodfile } from "./overview.js";
import { podProcess } from "./pod-process.js";
import { describeVersions, Row } from "./pods-view.js";
import type { Server } from "./server.js";

interface PodTask extends TaskDefinition {
  readonly arguments: readonly string[];
  readonly folder?: string;
}

const ALL_PODS = "All pods";

export function offerPodCommands(server: Server): Disposable[] {
  async function install(): Promise<void> {
    const overview = await choosePodfile(server);
    if (overview) await run({ podfile: overview.uri, arguments: ["install"] });
  }

  async function update(row?: unknown): Promise<void> {
    if (row instanceof Row && row.pod)
      return run({ podfile: row.pod.podfile, arguments: ["update", row.pod.name] });
    const overview = await choosePodfile(server);
    const pods = (overview?.pods ?? []).map((pod) => ({
      label: pod.name,
      description: describeVersions(pod),
    }));
    const choice =
      overview && (await window.showQuickPick([{ label: ALL_PODS }, ...pods], { placeHolder: "Which pod?" }));
    const name = choice?.label;
    if (overview && name)
      await run({ podfile: overview.uri, arguments: name === ALL_PODS ? ["update"] : ["update", name] });
  }

  async function lint(): Promise<void> {
    const uri = window.activeTextEditor?.document.uri;
    if (uri) await run({ podfile: uri.toString(), arguments: ["lib", "lint"] });
  }

  return [
    commands.registerCommand(RUN_POD_COMMAND, run),
    commands.registerCommand("podls.install", install),
    commands.registerCommand("podls.update", update),
    commands.registerCommand("podls.lint", lint),
    tasks.registerTaskProvider("pod", { provideTasks, resolveTask }),
  ];
}

async function run({ podfile, arguments: words }: PodCommand): Promise<void> {
  if (!workspace.isTrusted)
    return void window.showWarningMessage(
      "CocoaPods runs the Podfile's code, so trust this workspace first.",
    );
  const uri = Uri.parse(podfile);
  await workspace.save(uri);
  const task = taskIn(uri, words);
  if (typeof task === "string") void window.showErrorMessage(task);
  else await tasks.executeTask(task);
}

async function provideTasks(): Promise<Task[]> {
  const files = workspace.isTrusted
    ? await workspace.findFiles("**/{Podfile,*.podspec}", "**/{node_modules,Pods}/**", 100)
    : [];
  const wordsFor = (uri: Uri): string[][] =>
    uri.path.endsWith(".podspec") ? [["lib", "lint"]] : [["install"], ["update"]];
  return files
    .flatMap((uri) => wordsFor(uri).map((words) => taskIn(uri, words)))
    .filter((task) => task instanceof Task);
}

function resolveTask({ definition, scope, name }: Task): Task | undefined {
  if (typeof scope !== "object" || !Array.isArray(definition.arguments)) return undefined;
  const task = taskOf(definition as PodTask, scope.uri.fsPath, scope, name);
  if (typeof task === "string") void window.showErrorMessage(task);
  return typeof task === "string" ? undefined : task;
}

/** The task that runs CocoaPods beside a file, or the reason why there can be none. */
function taskIn(file: Uri, given: readonly string[]): Task | string {
  const scope = workspace.getWorkspaceFolder(file);
  const root = scope?.uri.fsPath ?? dirname(file.fsPath);
  const folder = relative(root, dirname(file.fsPath));
  const words = given[0] === "lib" ? [...given, `./${basename(file.fsPath)}`] : given;
  const name = words.join(" ") + (folder ? ` in ${folder}` : "");
  return taskOf({ type: "pod", arguments: words, folder: folder || undefined }, root, scope, name);
}

function taskOf(
  definition: PodTask,
  root: string,
  scope: WorkspaceFolder | undefined,
  name: string,
): Task | string {
  const cwd = resolve(root, definition.folder ?? ".");
  const command = workspace.getConfiguration("podls", scope).get<string[]>("podCommand");
  const found = podProcess(cwd, root, definition.arguments, { command });
  if ("problem" in found) return found.problem;
  return new Task(
    definition,
    scope ?? TaskScope.Workspace,
    name,
    "pod",
    new ProcessExecution(found.program, found.words, { cwd }),
    [],
  );
}
