import { checkDiagnostics, checkFix } from "./fixture.js";

/** Returns a Pogo script with these lines after its opening tag. */
export function pogoScript(lines: string): string {
  return `#- /tools/tool.php\n#!/usr/bin/env pogo\n<?php\n${lines.replace(/^\n/, "")}\n`;
}

export function checkPragmas(lines: string): Promise<void> {
  return checkDiagnostics(pogoScript(lines));
}

/** The fix must leave nothing at all to report. */
export async function checkPragmaFix(before: string, after: string, title?: string): Promise<void> {
  await checkFix(pogoScript(before), pogoScript(after), title);
  await checkPragmas(after);
}
