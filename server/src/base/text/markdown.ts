// Text from manifests and spec repos reaches Markdown only through these functions.

/** Returns one line of prose that renders as written: no markup, links, HTML or theme icons. */
export function plainText(text: string): string {
  return oneLine(text).replace(
    /[\\`*_{}[\]()<>#+!|~&$@]|^[-=]|:(?=\/\/)|(?<=www)\.|(?<=^\d+)\.(?= |$)/gi,
    "\\$&",
  );
}

export function inlineCode(text: string): string {
  const content = oneLine(text) || " ";
  const fence = "`".repeat(longestBacktickRun(content) + 1);
  const padding = fence.length > 1 ? " " : "";
  return fence + padding + content + padding + fence;
}

export function codeBlock(text: string, language = ""): string {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Returns a Markdown link if `url` is http(s). A `command:` or `file:` link would act on the reader's machine. */
export function webLink(label: string, url: string): string | undefined {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) return undefined;
  const target = new URL(url).href.replace(/[()\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `[${plainText(label)}](${target})`;
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
