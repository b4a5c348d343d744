import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startVsCode, type VsCode } from "./harness/vscode.js";

const THEMES = {
  "Dark Modern": {
    call: "#dcdcaa",
    name: "#4ec9b0",
    number: "#b5cea8",
    operator: "#d4d4d4",
    key: "#9cdcfe",
    keyword: "#c586c0",
  },
  "Light Modern": {
    call: "#795e26",
    name: "#267f99",
    number: "#098658",
    operator: "#000000",
    key: "#001080",
    keyword: "#af00db",
  },
};

const files = {
  "locked/Podfile.lock": "PODS:\n  - Alamofire (5.9.1)\n\nCOCOAPODS: 1.16.2\n",
  "named/CocoaPods.podfile": "pod 'Alamofire'\n",
  "named/Shell.podspec":
    "Pod::Spec.new do |s|\n  s.prepare_command = <<-CMD\n    while true; do :; done\n  CMD\nend\n",
};

let code: VsCode;
beforeAll(async () => void (code = await startVsCode({ files })));
afterAll(() => code?.close());

async function expectFile(path: string, language: string, colors: Record<string, string>) {
  await code.open(path);
  await expect.poll(() => code.language()).toBe(language);
  for (const [text, color] of Object.entries(colors)) {
    await expect.poll(() => code.colorOf(text), { message: text }).toBe(color);
  }
}

describe.each(Object.entries(THEMES))("in %s", (theme, { call, name, number, operator, key, keyword }) => {
  beforeAll(() => code.setTheme(theme));

  test("a Podfile", async () => {
    const colors = {
      "platform :ios": call,
      "pod 'Kingfisher'": call,
      Kingfisher: name,
      "~>": operator,
      7.12: number,
    };
    await expectFile("Trailhead/Podfile", "Ruby", colors);
    await code.screenshot(`Podfile in ${theme}`);
    await expectFile("named/CocoaPods.podfile", "Ruby", { Alamofire: name });
  });

  test("a podspec", async () => {
    const colors = { homepage: key, "dependency '": call, "TrailKit/Core": name };
    await expectFile("Trailhead/Modules/TrailKit/TrailKit.podspec", "Ruby", colors);
    await expectFile("named/Shell.podspec", "Ruby", { while: keyword, done: keyword });
  });

  test("a lockfile", () =>
    expectFile("locked/Podfile.lock", "Podfile.lock", { PODS: keyword, Alamofire: name, "5.9.1": number }));

  test("a Pogo script without an extension", () =>
    expectFile("scripts/list-pods", "PHP", {
      require: keyword,
      "symfony/yaml": name,
      6.4: number,
      memory_limit: key,
    }));
});
