import { expect, test } from "vitest";
import { completePodspec } from "../testing/podspec-fixture.js";
import { Fixture } from "../testing/fixture.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../testing/update-project.js";
import { resolutionWith, resolvableSubset } from "./trials.js";

const LOCK = lockfileWith(["Router"], ["Router (1.0)", "Wire (~> 4.0)"], ["Wire (4.0)"]);
const requiring = (pod, requirement) => ({ requirements: new Map([[pod, [requirement]]]) });
const adding = (name, ...requirements) => ({ added: [{ name, requirements, targets: ["Pods-App"] }] });

async function outcomeOf(change, text = appWith("pod 'Router'"), path = "/Podfile") {
  const { store } = new Fixture({ path, files: { ...UPDATE_REPO, "/Podfile.lock": LOCK } }, text);
  const resolution = await store.settle((project) => resolutionWith(project, path, change));
  if (resolution.status === "resolved")
    return resolution.specs.map(({ name, version }) => `${name} ${version}`).join(", ");
  return resolution.status === "conflict" ? resolution.conflict.kind : resolution.reason;
}

test.each([
  [{}, "Router 1.0, Wire 4.0"],
  [{ update: ["Wire"] }, "Router 1.0, Wire 4.9"],
  [{ update: ["Plain"] }, "pod update refuses Plain, which is not in Podfile.lock"],
  [requiring("Router", ">= 1.0"), "Router 1.0, Wire 4.0"],
  [requiring("Router", "1.1"), "Router 1.1, Wire 5.0"],
  [adding("Modern"), "Modern 2.0, Router 1.0, Wire 4.0"],
  [adding("Modern", "3.0"), "deployment-target"],
  [
    { ...adding("Modern"), platform: { name: "ios", from: "15.0", to: "17.0" } },
    "Modern 3.0, Router 1.0, Wire 4.0",
  ],
  [adding("Wire", "4.9"), "lockfile-pin"],
  [{ ...adding("Wire", "4.9"), update: ["Wire"] }, "Router 1.0, Wire 4.9"],
])("tries a change: %#", async (change, expected) => expect(await outcomeOf(change)).toBe(expected));

test("verifies nothing in a Podfile that is not fully known", async () =>
  expect(await outcomeOf({}, appWith("pod 'Router', \"~> #{`cat VERSION`}\""))).toBe(
    "the requirement on Router is unknown",
  ));

test("changing a line leaves what the podspec directive requires of the same pod", async () => {
  const text = `${appWith("podspec", "pod 'Plain'")}#- /Kit.podspec\n${completePodspec("s.dependency 'Plain', '1.0'")}`;
  expect(await outcomeOf({}, text)).toBe("Plain 1.0");
  expect(await outcomeOf(requiring("Plain", "2.0"), text)).toBe("no-such-version");
});

test("holds a podspec's dependency to the podspec's deployment target", async () => {
  const text = completePodspec("s.platform = :ios, '15.0'; s.dependency 'Modern', '~> 1.0'");
  expect(await outcomeOf(requiring("Modern", "~> 2.0"), text, "/Kit.podspec")).toBe("Modern 2.0");
  expect(await outcomeOf(requiring("Modern", "~> 3.0"), text, "/Kit.podspec")).toBe("deployment-target");
});

test.each([
  ["leaves out a change that fails", { Modern: "3.0", Plain: "2.0" }, ["Plain"]],
  ["keeps the first of two changes that exclude each other", { Wire: "5.0", Router: "1.0" }, ["Wire"]],
])("a subset that resolves %s", async (_, requirements, expected) => {
  const pods = Object.keys(requirements).map((name) => `pod '${name}'`);
  const changes = Object.entries(requirements).map(([name, version]) => new Map([[name, [version]]]));
  const { store } = new Fixture({ files: UPDATE_REPO }, appWith(...pods));
  const subset = await store.settle((project) => resolvableSubset(project, "/Podfile", changes));
  expect([...subset.keys()]).toEqual(expected);
});
