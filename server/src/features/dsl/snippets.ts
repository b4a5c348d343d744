import { basename } from "pathe";
import type { Span } from "../../base/text/span.js";
import { preferredHashStyle, preferredQuote } from "../../edits/ruby.js";
import type { Shape } from "../../schema/types.js";
import type { Completion, OpenFile } from "../feature.js";

/** Turns snippets, which are written with single quotes and `=>`, into the file's style. */
export function stylerFor(text: string): (snippet: string) => string {
  const [quote, style] = [preferredQuote(text), preferredHashStyle(text)];
  return (snippet) => {
    const quotedAlike = quote === '"' && !snippet.includes('"') ? snippet.replaceAll("'", '"') : snippet;
    return style === "colon" ? quotedAlike.replace(/:(\w+) => /g, "$1: ") : quotedAlike;
  };
}

/** An empty value of the shape's first type. */
export function valueSnippet({ types: [type], default: preset }: Shape): string {
  if (type === "boolean") return `\${1:${preset === "true" ? "false" : "true"}}`;
  return type === "string" ? "'$1'" : type === "array" ? "['$1']" : type === "hash" ? "{ $1 }" : "$1";
}

/** A whole new file, for one that has no code yet. */
export function templateFor({ kind, path }: OpenFile, span: Span): Completion[] {
  const name = basename(path, ".podspec").replace(/[$}\\']/g, "");
  const common = { kind: "snippet", span, isSnippet: true } as const;
  if (kind === "podfile")
    return [{ ...common, label: "New Podfile", filter: "podfile platform target new", insert: PODFILE }];
  return kind === "podspec"
    ? [{ ...common, label: "New podspec", filter: "Pod::Spec podspec new", insert: podspecFor(name) }]
    : [];
}

const PODFILE = `platform :ios, '\${1:15.0}'

target '\${2:App}' do
\tuse_frameworks!

\tpod '\${3:Alamofire}'$0
end
`;

function podspecFor(name: string): string {
  return `Pod::Spec.new do |s|
\ts.name = '${name}'
\ts.version = '\${1:0.1.0}'
\ts.summary = '\${2:What ${name} does.}'
\ts.homepage = 'https://github.com/\${3:owner}/${name}'
\ts.license = '\${4:MIT}'
\ts.author = '\${5:The ${name} authors}'
\ts.source = { :git => 'https://github.com/\${3:owner}/${name}.git', :tag => s.version.to_s }

\ts.ios.deployment_target = '\${6:15.0}'
\ts.swift_version = '\${7:5.0}'
\ts.source_files = '\${8:Sources/**/*.swift}'$0
end
`;
}
