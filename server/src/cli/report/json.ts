import { escapedJson } from "../terminal.js";
import type { Report } from "./report.js";

export function jsonReport({ findings, unchecked }: Report): string {
  const diagnostics = findings.map(({ place, severity, code, message }) => ({
    ...place,
    severity,
    code,
    message,
  }));
  return escapedJson({
    diagnostics,
    unchecked: unchecked.map(({ place, kind, message }) => ({ ...place, kind, message })),
  });
}
