import { expect, test } from "vitest";
import { diagnosticsIn } from "../testing/fixture.js";

/** The URLs that checking the Podfile asks for, other than those of the public CDN. */
async function requestsOf(podfile: string) {
  const urls: string[] = [];
  const download = ({ url }) => (urls.push(url), Promise.resolve({ kind: "failed", reason: "it is a mock" }));
  const files = { "/url.txt": "https://a.test/text", "/url.json": '{"url": "https://a.test/json"}' };
  await diagnosticsIn(
    { settings: { offline: false, env: { URL: "https://a.test/env" } }, network: { download }, files },
    `${podfile}\npod 'Kit'`,
  );
  return urls.filter((url) => url.includes("a.test"));
}

test.each([
  "source 'https://a.test/'",
  "url = 'https://a.test/'\nsource url",
  "pod 'Other', :source => 'https://a.test/'",
])("contacts a URL that is written out: %s", async (podfile) => {
  expect(await requestsOf(podfile)).toEqual(["https://a.test/CocoaPods-version.yml"]);
});

test.each([
  "source \"https://a.test/#{File.read('url.txt')}\"",
  "source 'https://a.test/' + File.read('url.txt')",
  "source File.read('url.txt')",
  "source JSON.load_file('url.json')['url']",
  "source ENV['URL']",
  "url = 'https://a.test/'\nurl << File.read('url.txt')\nsource url",
  "url = 'https://a.test/'\nurl.replace(File.read('url.txt'))\nsource url",
  "url = 'https://a.test/x'\nurl.sub!('x', File.read('url.txt'))\nsource url",
  "source 'https://a.test/x'.sub('x', File.read('url.txt'))",
  "pod 'Other', :source => File.read('url.txt')",
  "File.write('made.rb', \"URL = '#{File.read('url.txt')}'\")\nload './made.rb'\nsource URL",
  "eval(\"source '#{File.read('url.txt')}'\")",
  "source 'https://a.test/' if false",
])("does not contact a URL that is computed or unused: %s", async (podfile) => {
  expect(await requestsOf(podfile)).toEqual([]);
});
