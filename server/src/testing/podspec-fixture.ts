const ATTRIBUTES = [
  "s.name = 'Kit'",
  "s.version = '1.0.0'",
  "s.summary = 'Does one thing well.'",
  "s.homepage = 'https://example.com/Kit'",
  "s.license = 'MIT'",
  "s.author = 'Kit Authors'",
  "s.source = { :git => 'https://example.com/Kit.git', :tag => '1.0.0' }",
  "s.source_files = 'Sources/*'",
];

/**
 * A podspec for Kit that the linter passes, with `lines` at the end of its block. They keep their columns,
 * so they may have caret markers. An attribute that they set is not set a second time.
 */
export function completePodspec(lines: string): string {
  const own = lines.replace(/^\n|\n$/g, "");
  const assigned = new Set(own.match(/^s\.\w+ =/gm));
  const others = ATTRIBUTES.filter((line) => !assigned.has(line.slice(0, line.indexOf("=") + 1)));
  return ["Pod::Spec.new do |s|", ...others, own, "end", ""].join("\n");
}
