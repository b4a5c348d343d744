import { describe, expect, test, vi } from "vitest";
import { specFromJson } from "../../manifests/specification/spec.js";
import { dependenciesOf, printChain, providerOf } from "../../testing/resolver.js";
import { resolve } from "./index.js";

function target(pods, deploymentTarget = "12.0", name = "App", platform = "ios") {
  return { name, platform, deploymentTarget, dependencies: dependenciesOf(pods) };
}

function run(specs, pods, locked = "", options = {}) {
  const request = {
    targets: typeof pods === "string" ? [target(pods)] : pods,
    locked: dependenciesOf(locked).map(({ name, requirements }) => ({ name, version: requirements[0] })),
  };
  return resolve(request, typeof specs === "string" ? providerOf(specs) : specs, options);
}

async function chosen(...input) {
  const resolution = await run(...input);
  expect(resolution).toMatchObject({ status: "resolved" });
  return resolution.specs.map(({ name, version }) => `${name} ${version}`).join(", ");
}

async function conflict(...input) {
  const resolution = await run(...input);
  expect(resolution).toMatchObject({ status: "conflict" });
  return {
    ...resolution.conflict,
    chains: resolution.conflict.chains.map(printChain),
    others: resolution.others,
  };
}

/** Lines for versions 1 to `count` of a pod. */
function many(count, line) {
  return Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");
}

describe("chooses", () => {
  test("the newest versions that fit together", async () => {
    const specs = "A 1: C ~> 1.0\nA 2: C ~> 2.0\nB 1: C < 2\nC 1.0\nC 1.5\nC 2.0";
    expect(await chosen(specs, "A, B")).toBe("A 1, B 1, C 1.5");
  });

  test("one version for all targets", async () => {
    expect(await chosen("A 1\nA 2", [target("A"), target("A < 2", "12.0", "Tests")])).toBe("A 1");
  });

  test("the newest of the pod with fewer candidates", async () => {
    const specs = "A 1: C = 1\nA 2: C = 1\nA 3: C = 2\nB 1: C = 2\nB 2: C = 1\nC 1\nC 2";
    expect(await chosen(specs, "A, B")).toBe("A 2, B 2, C 1");
  });

  test("an older version of an earlier pod, if that changes no dependency", async () => {
    const later = "\nB 1\nB 2\nB 3: A < 2\nC 1";
    expect(await chosen(`A 1\nA 2${later}`, "A, B")).toBe("A 1, B 3");
    expect(await chosen(`A 1: C\nA 2${later}`, "A, B")).toBe("A 2, B 2");
  });

  test("default subspecs only for the bare name", async () => {
    const specs = "A 1 default_subspecs=Core: L\nA/Core 1\nA/UI 1\nA 2\nL 1";
    expect(await chosen(specs, "A = 1")).toBe("A 1, A/Core 1, L 1");
    expect(await chosen(specs, "A/UI")).toBe("A/UI 1, L 1");
  });

  test("a prerelease only if something names one", async () => {
    const specs = "A 1.0\nA 2.0-beta\nB 1: A";
    expect(await chosen(specs, "B")).toBe("A 1.0, B 1");
    expect(await chosen(specs, "B, A >= 1.0-a")).toBe("A 2.0-beta, B 1");
  });

  test("an external pod for everything that needs its name", async () => {
    expect(await chosen("A 0.1-dev\nA 2\nB 1: A", "B, ./A")).toBe("A 0.1-dev, B 1");
  });

  test("locked versions, even a prerelease that only another pod names", async () => {
    const specs = "A 1.0\nA 2.0-beta\nB 1: A = 2.0-beta\nB 2";
    expect(await chosen(specs, "A, B", "A 2.0-beta, B 1")).toBe("A 2.0-beta, B 1");
  });

  test("a version that avoids a cycle", async () => {
    expect(await chosen("A 1: B\nB 1\nB 2: A", "A")).toBe("A 1, B 1");
  });

  test("a pod whose deployment target differs only in spelling", async () => {
    expect(await chosen("A 1 ios=13.0", [target("A", "13")])).toBe("A 1");
  });
});

describe("reports", () => {
  test("all platforms' dependencies, and gives each target its own", async () => {
    const json = {
      name: "A",
      version: "1",
      osx: { dependencies: { B: ["~>1.0"] } },
      subspecs: [{ name: "S" }],
    };
    const provider = { ...providerOf("B 1"), externalSpec: () => specFromJson(json) };
    const { specs, targets } = await run(provider, [target("./A"), target("./A", "11.0", "Mac", "osx")]);
    expect(specs[0].dependencies).toEqual(["A/S (= 1)", "B (~> 1.0)"]);
    expect(targets.map((each) => each.specs)).toEqual([
      ["A", "A/S"],
      ["A", "B", "A/S"],
    ]);
  });

  test("pods that the deployment target holds back", async () => {
    const specs = `A 1 ios=11.0\nA 2 ios=13.0\nA 3 ios=15.0
      B 1\nB 2: C\nC 1 ios=14.0
      D 1\nD 2: E = 1\nE 1\nE 2`;
    const { heldBack } = await run(specs, "A, B, D, E = 2");
    expect(heldBack).toMatchObject([
      { pod: "B", version: "1", newest: "2", cause: { spec: "C", needed: "14.0" } },
      { pod: "A", version: "1", newest: "3", cause: { spec: "A", needed: "15.0" } },
    ]);
  });

  test("locked specs that need a higher deployment target", async () => {
    const { lockedTooNew } = await run("A 1\nA 2 ios=13.0", "A", "A 2");
    expect(lockedTooNew).toMatchObject([{ spec: "A", version: "2", needed: "13.0" }]);
  });
});

describe("explains", () => {
  test("a version conflict by the chains that matter", async () => {
    const specs = "A 1: B\nB 1: C ~> 1.0\nC 1.0\nC 2.0\nD 1: C";
    expect(await conflict(specs, "D, A, C ~> 2.0")).toMatchObject({
      kind: "version-conflict",
      pod: "C",
      chains: ["C (~> 2.0)", "A 1 > B 1 > C (~> 1.0)"],
    });
  });

  test.each([
    ["A 1: Gone", "A", "", { kind: "no-such-pod", pod: "Gone", chains: ["A 1 > Gone"] }],
    ["A 1\nA 2", "A > 2", "", { kind: "no-such-version", available: ["2", "1"], external: false }],
    ["A 1\nB 1: A = 2", "./A, B", "", { kind: "no-such-version", available: ["1"], external: true }],
    ["A 1\nA/X 1", "A/Y", "", { kind: "no-such-subspec", subspec: "A/Y", available: ["A/X"] }],
    ["A 1\nA 2 osx=11.0", "A", "", { kind: "platform-unsupported", version: "2", supported: ["osx"] }],
    ["A 1.0-rc", "A", "", { kind: "prerelease-only", version: "1.0-rc", chains: ["A"] }],
    ["A 1\nA 2.0-rc", "A", "A 2.0-rc", { kind: "prerelease-only", version: "2.0-rc", chains: ["A"] }],
    ["A 1\nA 2\nB 1: A = 2", "A, B", "A 1", { kind: "lockfile-pin", wanted: "2", chains: ["B 1 > A (= 2)"] }],
    ["A 2", "A", "A 1", { kind: "locked-version-missing", locked: "1" }],
    ["A 1: B\nB 1: C\nC 1: B", "A", "", { kind: "cycle", specs: ["B", "C"], chains: ["A 1 > B"] }],
    ["A 1 default_subspecs=X", "A", "", { kind: "missing-default-subspec", subspec: "A/X" }],
    [
      "A 1: B/T\nB 1\nB/T 1 test_type=unit",
      "A",
      "",
      { kind: "test-spec-dependency", spec: "B/T", dependent: "A" },
    ],
    ["A 1: B = 1\nA 2: B = 2\nB 1: A = 2\nB 2: A = 1", "A, B", "", { kind: "no-combination" }],
  ])("%j with %s", async (specs, pods, locked, expected) => {
    expect(await conflict(specs, pods, locked)).toMatchObject(expected);
  });

  test("the lowest deployment target that would do, and why older versions won't", async () => {
    const specs = "A 1 ios=9.0\nA 2\nA/S 2 ios=13.0\nA 3 ios=15.0\nB 1: A >= 2";
    expect(await conflict(specs, "A, B")).toMatchObject({
      kind: "deployment-target",
      spec: "A/S",
      version: "2",
      needed: "13.0",
      chains: ["A", "B 1 > A (>= 2)"],
    });
  });

  test("which target is too low", async () => {
    const targets = [target("A", "15.0"), target("B", "12.0", "Widget")];
    const resolution = await run("A 1 ios=13.0\nB 1: A", targets);
    expect(resolution.conflict.chains.map((chain) => chain.target)).toEqual([targets[1]]);
  });

  test("that a higher deployment target would open up another version", async () => {
    const { kind, others } = await conflict("A 1: C = 1\nA 2 ios=13.0\nC 1\nC 2", "A, C = 2");
    expect(kind).toBe("version-conflict");
    expect(others).toMatchObject([{ kind: "deployment-target", version: "2", needed: "13.0" }]);
  });

  test("that a chain runs through a locked pod", async () => {
    const { chains } = await conflict("A 1: C = 1\nA 2\nC 1\nC 2", "A, C = 2", "A 1");
    expect(chains).toEqual(["C (= 2)", "A 1 locked > C (= 1)"]);
  });
});

describe("with something unreadable", () => {
  const offline = { unknown: "Offline." };

  test("gives the reason", async () => {
    const expected = { status: "unknown", reason: "Offline." };
    expect(await run({ ...providerOf(""), versions: () => offline }, "A")).toEqual(expected);
    expect(await run({ ...providerOf("A 1"), spec: async () => offline }, "A")).toEqual(expected);
  });

  test("still finds a conflict that does not depend on it", async () => {
    expect(await conflict("A 1", "./Missing, A = 2")).toMatchObject({ kind: "no-such-version" });
  });

  test.each([
    ["A 1.0-rc", "./Missing, A", ""],
    ["A 1: B ^1\nB 1", "A", ""],
    ["A 1\nA/X 1\nA 2\nA/X 2", "A", "A 2, A/X 1"],
  ])("makes no claim about %j with %s", async (specs, pods, locked) => {
    expect(await run(specs, pods, locked)).toMatchObject({ status: "unknown" });
  });
});

describe("takes care", () => {
  const chain = [
    many(30, (n) => `A ${n}: B <= ${n}`),
    many(30, (n) => `B ${n}: C <= ${n}`),
    many(30, (n) => `C ${n}: D <= ${n}`),
    many(30, (n) => `D ${n}: Z = 1`),
    many(20, (n) => `Other${n} 1\nOther${n} 2`),
    "Z 1\nZ 2",
  ].join("\n");
  const pods = `${many(20, (n) => `Other${n},`)} A, Z = 2`;

  test("not to try combinations that fail for one reason", async () => {
    expect(await conflict(chain, pods, "", { steps: 5000 })).toMatchObject({
      kind: "version-conflict",
      pod: "Z",
    });
  });

  test("to stop when its steps are spent", async () => {
    expect(await run(chain, pods, "", { steps: 50 })).toMatchObject({ status: "unknown" });
  });

  test("to pause, and to stop when aborted", async () => {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now++);
    const controller = new AbortController();
    const pause = async () => controller.abort(new Error("Edited."));
    await expect(run(chain, pods, "", { signal: controller.signal, pause })).rejects.toThrow("Edited.");
    clock.mockRestore();
  });

  test("to read only the podspecs it needs, and to announce them together", async () => {
    const inner = providerOf(`${many(9, (n) => `A ${n}: C`)}\n${many(9, (n) => `B ${n}`)}\nC 1`);
    const log = [];
    const provider = {
      ...inner,
      spec: (pod, version) => (log.push(`read ${pod.name} ${version}`), inner.spec(pod, version)),
      prefetch: (pod, version) => log.push(`hint ${pod.name} ${version}`),
    };
    await run(provider, "A, B");
    expect(log).toEqual(["hint A 9", "hint B 9", "read A 9", "hint C 1", "read C 1", "read B 9"]);
  });

  test("to tell the provider where to look", async () => {
    const inner = providerOf("A 1");
    const versions = vi.fn(inner.versions);
    const dependencies = [{ name: "A", requirements: [], source: "ours" }];
    const locked = [{ name: "A", version: "1", repo: "trunk" }];
    await resolve({ targets: [{ name: "App", dependencies }], locked }, { ...inner, versions });
    expect(versions.mock.calls).toEqual([[{ name: "A", source: "ours", lockedRepo: "trunk" }]]);
  });
});
