import { expect, test } from "vitest";
import { hoverAt } from "../../testing/fixture.js";
import { pogoScript } from "../../testing/pogo-fixture.js";

test.each([
  ["#!req$0uire a/b: ^1", "Composer packages to install"],
  ["#!t$0tl 1 day", "The default is `7 days`"],
  ["#!r$0un eval", "The default is `auto`. The last `run` counts, and `pogo --run-mode` overrides it."],
  ["#!dep$0dir x", "`pogo --dl` overrides it"],
  ["// #!i$0ni a: b", "To turn it off"],
  ["#!require a/b: ~1$0.2", "`~1.2` allows at least `1.2.0` and below `2.0.0`.\n\nUnlike npm's"],
  ["#!require a/b: '1$0.2'", "allows exactly `1.2.0`.\n\nUnlike in npm"],
  ["#!require {a/b: ^1, c/d: >=$02 || 1.0.0}", "allows at least `2.0.0`, or exactly `1.0.0`."],
  ["#!require a/b: '@b$0eta'", "allows any version.\n\n`@beta` allows betas"],
  ["#!require a/b: dev$0-main#abc as 1.0", "the branch `main` at commit `abc`.\n\nOther packages see it as"],
  ["#!require a$0/b: ^1", "(https://packagist.org/packages/a/b)"],
  ["#!require ext-$0ffi: '*'", "PHP's ffi extension"],
  ["#!ini memory$0_limit: 1G", "Most memory"],
  ["#!ttl 3 d$0ays", "after 3 days"],
  ["#!run au$0to", "selects prepend.\n\n`#!ini` applies"],
  ["#!run iso$0late", "selects prepend"],
  ["#!run {with: lo$0cal}", "For this file, that is `eval`.\n\n`#!ini` is ignored"],
  ["#!run da$0ta", "does not document"],
  ["#!depdir ../d$0eps/{SCRIPT_NAME}-{PHP_XY}", "\n/deps/tool-‹PHP_XY›\n"],
  ["#!depdir '{POGO_BASE}/x$0'", "\n/tools/‹POGO_BASE›/x\n"],
  ["#!depdir '{SCRIPT_DIR}/x$0'", "\n/tools/tools/x\n"],
  ["#!depdir ~/a$0{NOPE}/{nope}", "\n/tools/~/a/{nope}\n"],
  ["#!depdir /{CODE$0_DIGEST}", "The script's own code plays no part"],
  ["#!depdir /{SCRIPT$0_DIGEST}", "Other edits to the script"],
  ["#!depdir /{ENV[HO$0ME]}", "environment variable"],
  ["#!depdir _SCRIPT$0DIR_/x", "Deprecated"],
])("explains %s", async (line, expected) => expect(await hoverAt(pogoScript(line))).toContain(expected));

test("knows that local requires a file without shebang", async () => {
  expect(await hoverAt({ path: "/a.php" }, "<?php\n#!run lo$0cal")).toContain("that is `require`");
});

test("removes only .php from the script's name", async () => {
  expect(await hoverAt({ path: "/a.b.php" }, "<?php\n#!depdir /x$0/{SCRIPT_NAME}")).toContain("\n/x/a.b\n");
});

test.each(["echo '#!ru$0n eval';", "#!require a/b: late$0st", "#!run eval # wh$0y"])(
  "says nothing of %s",
  async (line) => expect(await hoverAt(pogoScript(line))).toBeUndefined(),
);
