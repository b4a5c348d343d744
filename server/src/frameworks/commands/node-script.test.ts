import { expect, test } from "vitest";
import { display } from "../../ruby/values/text.js";
import { npmApp, PODFILE } from "../../testing/framework-apps.js";
import { memoryProject } from "../../testing/memory-project.js";
import { followedInstall } from "../follow.js";

const CHECKS_PEER = `
const atLeast = require('semver/functions/gte');
if (!hasPeer('2.0.0')) {
  console.warn('The peer is too old.');
  process.exit(1);
}
function hasPeer(minimum) {
  let found;
  try {
    const { version } = require('peer/package.json');
    found = version;
  } catch (error) {
    return false;
  }
  return atLeast(found, minimum);
}`;

const LISTS_SUPPORTED = `
const table = require('./table.json');
function supported(version) {
  const ranges = [];
  for (const key in table) if (require('semver').satisfies(version, key)) ranges.push(...table[key]);
  return ranges;
}
module.exports = supported;`;

const CHECKS_TABLE = `
const semver = require('semver');
const { version } = require('peer/package.json');
const ranges = require('./supported')('1.4.0');
if (semver.prerelease(version)) process.exit(0);
for (const range of ranges) if (semver.satisfies(version, range)) process.exit(0);
console.log(semver.outside(version, ranges[ranges.length - 1], '>') ? 'new' : 'old');
process.exit(1);`;

/** What the script prints, and whether it succeeds. */
async function outcomeOf(script: string, peer?: string) {
  const { files } = npmApp({
    kit: {
      "check.js": script,
      "table.json": '{"nightly": ["9.x"], "1.x": ["2.0.x", "2.1.x"]}',
      "supported.js": LISTS_SUPPORTED,
    },
    semver: { "functions/gte.js": "" },
    ...(peer && { peer: { "package.json": JSON.stringify({ version: peer }) } }),
  });
  const code = "[`node ../node_modules/kit/check.js word`, $?.success?]";
  const install = await memoryProject({ ...files, [PODFILE]: code }).wait(followedInstall, PODFILE);
  return display(install.podfile.evaluation.result);
}

test.each([
  ["2.0.0", '["", true]'],
  ["10.1.0-rc.1", '["", true]'],
  ["2.0.0-rc.1", '["", false]'],
  [undefined, '["", false]'],
  ["main", "[…, …]"],
])("a check of a peer at %s gives %s", async (peer, expected) =>
  expect(await outcomeOf(CHECKS_PEER, peer)).toBe(expected),
);

test.each([
  ["2.1.3", '["", true]'],
  ["3.0.0-rc.1", '["", true]'],
  ["2.2.0", '["new\\n", false]'],
  ["1.0.0", '["old\\n", false]'],
])("a table of versions gives for %s %s", async (peer, expected) =>
  expect(await outcomeOf(CHECKS_TABLE, peer)).toBe(expected),
);

test.each([
  ["console.log(process.argv[2])", '["word\\n", true]'],
  ["const a = 'outer'; { const a = 'inner'; var b = a } console.log(a + b)", '["outerinner\\n", true]'],
  ["function f(a = 'b') { return a } console.log(f())", '["b\\n", true]'],
  ["try { process.exit(0) } catch (error) {} process.exit(1)", '["", true]'],
  ["console.log(require('semver').satisfies('1.2.0', '1.1 - 1.3'))", '["true\\n", true]'],
  ["require('./absent.json')", '["", false]'],
])("%s gives %s", async (script, expected) => expect(await outcomeOf(script)).toBe(expected));

test.each([
  "require('./other')",
  "require('fs').writeFileSync('a', 'b')",
  "process.exitCode = 1",
  "require('./check')",
  "require('./table.json').nightly.push('a')",
  "const a = [1]; for (const b of a) a.push(...a)",
  "const a = [1]; for (const b of a) a.push(b)",
  `const a = { ...[${"1,".repeat(2000)}] }; const b = { ...a, ...a, ...a }`,
  "for (const a of [1]) { break; process.exit(1) }",
  "try {} finally { process.exit(1) }",
  "function f() { for (;;) return; process.exit(1) } f()",
  "function f() { f(); f() } f()",
])("%s is unknown", async (script) => expect(await outcomeOf(script)).toBe("[…, …]"));
