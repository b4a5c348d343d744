// This is a short notation for the resolver's input and output.
import type { Chain, RequestedDependency, SpecProvider } from "../install/resolver/index.js";
import { rootName } from "../manifests/pod-name.js";
import { type Spec, specFromJson } from "../manifests/specification/spec.js";

/**
 * A line for each spec of each version, a root before its subspecs:
 *
 *     Kit 1.0 ios=13.0 default_subspecs=Core: Log ~> 2.0, Net >= 1 & < 3
 *     Kit/Core 1.0
 *
 * Settings other than platforms become attributes. External pods are served from the same lines.
 */
export function providerOf(text: string): SpecProvider {
  const jsons = new Map<string, Record<string, unknown> & { subspecs: object[] }>();
  for (const line of text.split("\n").filter((each) => each.trim())) {
    const [head = "", dependencies = ""] = line.split(":");
    const [name = "", version = "", ...rest] = head.trim().split(/\s+/);
    const settings = rest.map((setting) => setting.split("="));
    const isPlatform = ([key]: string[]): boolean => key === "ios" || key === "osx";
    const json = {
      ...Object.fromEntries(settings.filter((setting) => !isPlatform(setting))),
      name: name.split("/").at(-1),
      version,
      platforms: Object.fromEntries(settings.filter(isPlatform)),
      dependencies: Object.fromEntries(
        dependenciesOf(dependencies).map((each) => [each.name, each.requirements]),
      ),
      subspecs: [],
    };
    if (name === rootName(name)) jsons.set(`${name} ${version}`, json);
    else jsons.get(`${rootName(name)} ${version}`)?.subspecs.push(json);
  }

  const specs = [...jsons.values()].flatMap((json) => specFromJson(json) ?? []);
  const named = (name: string): Spec[] => specs.filter((spec) => spec.name === name);
  const missing = { unknown: "The podspec is missing." };
  return {
    versions: ({ name }) => named(name).flatMap(({ version }) => version ?? []),
    spec: ({ name }, version) => named(name).find((spec) => spec.version === version) ?? missing,
    externalSpec: (name) => named(name)[0] ?? missing,
  };
}

/** Parses a text such as `Log ~> 2.0, Net >= 1 & < 3, ./Local`. */
export function dependenciesOf(text: string): RequestedDependency[] {
  return [...text.matchAll(/(\.\/)?([^\s,]+)([^,]*)/g)].map(([, local, name = "", requirements = ""]) => ({
    name,
    requirements: requirements.split("&").flatMap((each) => each.trim() || []),
    external: local !== undefined,
  }));
}

/** Prints a chain as in `Kit 1.0 > Log (~> 2.0)`. */
export function printChain({ steps }: Chain): string {
  return steps
    .map(({ name, requirement, version, locked }) =>
      [name, requirement && `(${requirement})`, version, locked && "locked"].filter(Boolean).join(" "),
    )
    .join(" > ");
}
