/** Returns a small project.pbxproj for an example. It has the target App, and `objects` may define its `PHASE`. */
export function examplePbxproj(objectVersion: number, ...objects: string[]): Record<string, string> {
  const phases = objects.length > 0 ? " buildPhases = (PHASE);" : "";
  const lines = [
    "{",
    `  objectVersion = ${objectVersion};`,
    "  objects = {",
    "    PROJECT = { isa = PBXProject; targets = (APP); };",
    `    APP = { isa = PBXNativeTarget; name = App;${phases} };`,
    ...objects.map((object) => `    ${object}`),
    "  };",
    "  rootObject = PROJECT;",
    "}",
  ];
  return { "App.xcodeproj/project.pbxproj": lines.join("\n") };
}
