import { basename, dirname, extname, join } from "pathe";
import type { Project } from "../../base/query/project.js";
import { escapeSnippet } from "../../base/text/snippet.js";
import { confinedTo } from "../../base/trust/confined.js";
import { quoted } from "../../edits/ruby.js";
import { matchesOf } from "../../manifests/patterns/files.js";

const SOURCE_EXTENSIONS = ["swift", "h", "hpp", "m", "mm", "c", "cc", "cpp"];

/** Each license is known by words that its text has, and the first that matches counts. */
const LICENSE_TEXTS = Object.entries({
  "Apache-2.0": /Apache License,? Version 2\.0/i,
  "MPL-2.0": /Mozilla Public License,? (Version|v\.) 2\.0/i,
  MIT: /MIT License|Permission is hereby granted, free of charge, to any person obtaining/i,
  "BSD-3-Clause": /Redistribution and use in source and binary forms.*endorse or promote/i,
  "BSD-2-Clause": /Redistribution and use in source and binary forms/i,
  ISC: /Permission to use, copy, modify, and(\/or)? distribute this software for any purpose/i,
  "BSL-1.0": /Boost Software License/i,
  Unlicense: /free and unencumbered software/i,
  LGPL: /GNU LESSER GENERAL PUBLIC LICENSE/,
  AGPL: /GNU AFFERO GENERAL PUBLIC LICENSE/,
  GPL: /GNU GENERAL PUBLIC LICENSE/,
});

/** Returns a snippet for a podspec with the license and the sources that its folder has. */
export function podspecTemplate(project: Project, path: string): string {
  const directory = dirname(path);
  const podName = basename(path, ".podspec");
  const name = inString(podName);
  const repository = `https://github.com/\${3:owner}/${inString(basename(directory).replaceAll(" ", "-")) || name}`;
  const sources = sourcePattern(project, directory, podName);
  const swiftVersion = sources.includes("swift") ? "\ts.swift_version = '${7:5.0}'\n" : "";
  return `Pod::Spec.new do |s|
\ts.name = '${name}'
\ts.version = '\${1:0.1.0}'
\ts.summary = '\${2:What ${name} does.}'
\ts.homepage = '${repository}'
\ts.license = ${licenseSnippet(project, directory, 4)}
\ts.author = '\${5:The ${name} authors}'
\ts.source = { :git => '${repository}.git', :tag => s.version.to_s }

\ts.ios.deployment_target = '\${6:15.0}'
${swiftVersion}\ts.source_files = '\${8:${inString(sources)}}'$0
end
`;
}

/** Returns the value of `license` for the file in that folder, with the tab stop `stop` on its type. */
export function licenseSnippet(project: Project, directory: string, stop: number): string {
  const confined = confinedTo(project, directory);
  const file = confined
    .list(directory)
    .find(({ name, kind }) => kind === "file" && /^(licen[cs]e|copying)\b/i.test(name));
  if (!file) return `'\${${stop}:MIT}'`;
  const text = (confined.read(join(directory, file.name)).text ?? "").slice(0, 3000).replace(/\s+/g, " ");
  const [type = "Custom"] = LICENSE_TEXTS.find(([, words]) => words.test(text)) ?? [];
  return `{ :type => '\${${stop}:${type}}', :file => '${inString(file.name)}' }`;
}

function sourcePattern(project: Project, directory: string, name: string): string {
  const usual = [`Sources/${name}`, "Sources", "Source", `${name}/Classes`, "Classes", name, "ios", "src"];
  for (const folder of usual) {
    const files = matchesOf(project, { directory }, `${folder}/**/*`, "source_files") ?? [];
    const present = new Set(files.map((file) => extname(file).slice(1)));
    const [first, ...others] = SOURCE_EXTENSIONS.filter((extension) => present.has(extension));
    if (first) return `${folder}/**/*.${others.length > 0 ? `{${[first, ...others].join()}}` : first}`;
  }
  return "Sources/**/*.swift";
}

/** Escapes text for a place between single quotes in a snippet. */
function inString(text: string): string {
  return escapeSnippet(quoted(text, "'").slice(1, -1));
}
