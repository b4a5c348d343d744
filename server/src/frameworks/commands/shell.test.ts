import { expect, test } from "vitest";
import { display } from "../../ruby/values/text.js";
import { npmApp, PODFILE } from "../../testing/framework-apps.js";
import { memoryProject } from "../../testing/memory-project.js";
import { followedInstall } from "../follow.js";

const { files } = npmApp({
  kit: { "package.json": '{"version": "1.2.0", "main": "lib/kit.js"}', "xcframeworks/Kit.tar.gz": "" },
});
const ARCHIVE = "../node_modules/kit/xcframeworks/Kit.tar.gz";

async function resultOf(code: string) {
  const install = await memoryProject({ ...files, [PODFILE]: code }).wait(followedInstall, PODFILE);
  return display(install.podfile.evaluation.result);
}

test.each([
  [
    `\`cd "#{__dir__}" && node --print "require.resolve('kit/package.json')" 2>/dev/null\``,
    '"/app/node_modules/kit/package.json\\n"',
  ],
  [`\`node -p "require.resolve('kit', { paths: ['/app'] })"\``, '"/app/node_modules/kit/lib/kit.js\\n"'],
  [`\`node --print "require('kit/package.json').version"\``, '"1.2.0\\n"'],
  [`\`node --print "try { require.resolve('none') } catch (e) {}"\``, '"undefined\\n"'],
  [`[\`node --print "require.resolve('none')"\`, $?.success?]`, '["", false]'],
  [
    `ENV['A'] = 'a'; Open3.capture2('node', '-e', 'console.log(process.env.A + process.argv[1])', 'b').first`,
    '"ab\\n"',
  ],
  [`Pod::Executable.execute_command('node', ['-p', "require.resolve('none')"]) rescue 'raised'`, '"raised"'],
  [`\`curl -o /dev/null --silent -Iw '%{http_code}' -L "https://example.com/a.tar.gz"\``, '"200"'],
  [
    `system("mkdir -p a && echo 'b' > a/c && mv a/c a/d"); [File.read('a/d'), File.exist?('a/c')]`,
    '["b\\n", false]',
  ],
  [`\`tar tzf ${ARCHIVE}\``, '"Kit.xcframework/Info.plist\\n"'],
  [
    `Dir.mktmpdir do |dir|
      system('/usr/bin/tar', 'xzf', '${ARCHIVE}', '-C', dir, '*.xcframework/Info.plist')
      Dir.glob("#{dir}/**/Info.plist").map { |path| Xcodeproj::Plist.read_from_path(path).values }
    end`,
    '[[[{"SupportedPlatform" => "ios"}]]]',
  ],
  [`_, status = Open3.capture2e("pwd"); [status == 0, $0 == __FILE__]`, "[true, false]"],
])("%s gives %s", async (code, expected) => expect(await resultOf(code)).toBe(expected));

test.each([
  "`./script.sh`",
  "Open3.capture2e('./script.sh').last == 0",
  "system('rm old/*')",
  `system('tar xzf ${ARCHIVE}')`,
  "`xcodebuild -version`",
  "`echo $(whoami)`",
  "`echo $HOME`",
  "`git describe && echo a`",
  `\`node -p "require('fs').readFileSync('/etc/passwd')"\``,
  `\`node -p "require.constructor('return process')().pid"\``,
  `\`node -p "while (true) {}"\``,
  `\`node -p "1 +"\``,
])("%s is unknown", async (code) => expect(await resultOf(code)).toBe("…"));
