import { join } from "pathe";
import { isFile, type Project } from "../../base/query/project.js";

/** XcodeGen and Tuist generate a project from these files. */
const GENERATOR_FILES = ["project.yml", "Project.swift"];

/** Tells whether a tool may generate an Xcode project from a file in one of these folders. */
export function hasGenerator(project: Project, folders: readonly string[]): boolean {
  return folders.some((folder) => GENERATOR_FILES.some((name) => isFile(project, join(folder, name))));
}
