import fc from "fast-check";
import { expect, test } from "vitest";
import { dependenciesOf, providerOf } from "../../testing/resolver.js";
import { parseRequirements, satisfies } from "../../versions/requirement.js";
import { parseVersion } from "../../versions/version.js";
import { resolve } from "./index.js";

const PODS = ["A", "B", "C", "D", "E"];
const VERSIONS = ["1", "2", "3"];

const often = (usual, ...rare) => fc.constantFrom(...Array(rare.length).fill(usual), ...rare);
const dependency = fc
  .tuple(fc.constantFrom(...PODS), often("", "", "/S"), often("", "= 1", "= 2", "= 3", "< 3", "> 1", "!= 2"))
  .map(([pod, subspec, requirement]) => `${pod}${subspec} ${requirement}`);
const spec = fc.record({ ios: often(9, 9, 9, 12, 14), dependencies: fc.array(dependency, { maxLength: 2 }) });
const release = fc.record({ root: spec, subspec: fc.option(spec, { freq: 4 }) });
const world = fc.record({
  releases: fc.array(release, {
    minLength: PODS.length * VERSIONS.length,
    maxLength: PODS.length * VERSIONS.length,
  }),
  targets: fc.array(fc.tuple(fc.constantFrom(12, 14), fc.array(dependency, { minLength: 1, maxLength: 3 })), {
    minLength: 1,
    maxLength: 2,
  }),
  lock: fc.option(fc.tuple(fc.constantFrom(...PODS), fc.constantFrom(...VERSIONS)), { freq: 2 }),
});

function problemOf({ releases, targets, lock }) {
  const lines = releases.flatMap(({ root, subspec }, index) => {
    const [pod, version] = [PODS[Math.floor(index / VERSIONS.length)], VERSIONS[index % VERSIONS.length]];
    const line = (name, { ios, dependencies }) =>
      `${name} ${version} ios=${ios} default_subspecs=none: ${dependencies.filter((each) => each[0] !== pod)}`;
    return [line(pod, root), ...(subspec ? [line(`${pod}/S`, subspec)] : [])];
  });
  const request = {
    targets: targets.map(([ios, pods], index) => ({
      name: `Target${index}`,
      platform: "ios",
      deploymentTarget: String(ios),
      dependencies: dependenciesOf(pods.join()),
    })),
    locked: lock ? [{ name: lock[0], version: lock[1] }] : [],
  };
  return { request, provider: providerOf(lines.join("\n")) };
}

/** The specs that these versions bring, or nothing if they break a rule. It shares no code with the search. */
function install(versions, { request, provider }) {
  const [lock] = request.locked;
  const installed = new Set();
  function visit({ name, requirements }, target, path) {
    const version = versions[name[0]];
    if (!version || path.includes(name) || (lock?.name === name[0] && lock.version !== version)) return false;
    const spec = provider.spec({ name: name[0] }, version).find(name);
    if (!spec || !satisfies(parseVersion(version), parseRequirements(requirements))) return false;
    if (lock?.name !== name && Number(spec.deploymentTarget("ios")) > Number(target.deploymentTarget))
      return false;
    installed.add(name);
    return spec.dependencies().every((next) => visit(next, target, [...path, name]));
  }
  const works = request.targets.every((target) =>
    target.dependencies.every((each) => visit(each, target, [])),
  );
  return works ? [...installed].sort() : undefined;
}

const ALL_COMBINATIONS = PODS.reduce(
  (combinations, pod) =>
    combinations.flatMap((rest) => VERSIONS.map((version) => ({ ...rest, [pod]: version }))),
  [{}],
);

test("a solution meets every requirement, and a conflict has no solution", async () => {
  const counts = { resolved: 0, conflict: 0 };
  const property = fc.asyncProperty(world, async (generated) => {
    const problem = problemOf(generated);
    const resolution = await resolve(problem.request, problem.provider);
    counts[resolution.status]++;
    if (resolution.status === "resolved") {
      const versions = Object.fromEntries(resolution.specs.map(({ name, version }) => [name[0], version]));
      expect(resolution.specs.map(({ name }) => name)).toEqual(install(versions, problem));
      expect(resolution.specs.filter(({ name, version }) => versions[name[0]] !== version)).toEqual([]);
    } else {
      expect(resolution.conflict.chains).not.toHaveLength(0);
      expect(ALL_COMBINATIONS.find((versions) => install(versions, problem))).toBeUndefined();
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
  expect(Math.min(counts.resolved, counts.conflict)).toBeGreaterThan(50);
});
