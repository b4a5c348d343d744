import { expect, test } from "vitest";
import { hoverAt } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration } from "../../testing/hook-fixture.js";

const SETTING = "config.build_settings['IPHONEOS_$0DEPLOYMENT_TARGET']";
const hover = (line) => hoverAt(HOOK_APP, inEachConfiguration(["Logger", "Charts"], line));

test("says which targets a setting reaches, and from what to what", async () => {
  expect(await hover(`${SETTING} = '15.0'`)).toContain(
    [
      "Reaches 4 targets, in Debug and Release.",
      "",
      "| Targets | Before | After |",
      "| --- | --- | --- |",
      "| Charts, Charts-Images and Pods-App | `15.0` | the same |",
      "| Logger | `12.0` | `15.0` |",
    ].join("\n"),
  );
});

test("follows conditions on the target and the configuration", async () => {
  expect(await hover(`${SETTING} = '14.0' if target.name == 'Logger' && config.debug?`)).toContain(
    "Reaches Logger, in Debug.",
  );
  expect(await hover(`${SETTING} = '14.0' if target.name == 'Absent'`)).toContain("This reaches no target.");
  expect(await hover(`${SETTING} = '14.0' if \`date\`.empty?`)).toContain("May reach 4 targets");
});

test("shows a change in place, and a later line that overrides this one", async () => {
  const flags = "config.build_settings['OTHER_CFLAGS'] = ['-DA']";
  expect(await hover(`${flags}\nconfig.build_settings['OTHER_$0CFLAGS'] << '-DB'`)).toContain(
    "| `-DA` | `-DA -DB` |",
  );
  expect(await hover(`${SETTING} = '14.0'\ntarget.deployment_target = '16.0'`)).toContain(
    "`14.0`, later `16.0`",
  );
});
