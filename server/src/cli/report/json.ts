import { escapedJson } from "../terminal.js";
import type { Report } from "./report.js";

export function jsonReport({ findings }: Report): string {
  const diagnostics = findings.map(({ place, severity, code, message }) => ({
    ...place,
    severity,
    code,
    message,
  }));
  return escapedJson({ diagnostics });
}
