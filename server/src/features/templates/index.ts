import type { Span } from "../../base/text/span.js";
import type { Place } from "../context/place.js";
import type { Completion } from "../feature.js";
import { podfileTemplate } from "./podfile.js";
import { podspecTemplate } from "./podspec.js";

/** Offers a whole new file, made to fit the folder that it is in. */
export function templateFor({ project, path, kind }: Place, span: Span): Completion[] {
  const common = { kind: "snippet", span, isSnippet: true } as const;
  if (kind === "podfile") {
    const insert = podfileTemplate(project, path);
    return [{ ...common, label: "New Podfile", filter: "podfile platform target new", insert }];
  }
  if (kind !== "podspec") return [];
  const insert = podspecTemplate(project, path);
  return [{ ...common, label: "New podspec", filter: "Pod::Spec podspec new", insert }];
}
