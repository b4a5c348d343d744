import { diagnosticsIn, type FixtureOptions } from "./fixture.js";

/** Each finding as "severity name «text»", for tables in which a row is one small file. */
export async function findingsIn(options: FixtureOptions, text: string): Promise<string[]> {
  const found = await diagnosticsIn(options, text);
  return found.map(
    ({ severity, code, at }) => `${severity} ${code.replace(/.*\//, "")} «${text.slice(at.start, at.end)}»`,
  );
}

/** A podspec for Kit that the linter passes, with more lines at the end of its block. */
export function podspecWith(lines: string): string {
  return `Pod::Spec.new do |s|
  s.name = 'Kit'
  s.version = '1.0'
  s.summary = 'Does things.'
  s.homepage = 'https://example.test'
  s.license = 'MIT'
  s.author = 'A'
  s.source = { :git => 'https://example.test/kit.git', :tag => '1.0' }
  s.source_files = 'Sources/*'
  ${lines}
end
`;
}
