import { posix } from "node:path";

const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?!https?:|#)([^)]*)\)/g;

/**
 * Makes the extension's page from client/README.md. VS Code follows only absolute URLs there, so pictures and
 * links point into the repository, given as its address on GitHub or GitLab. Without one, they are left out.
 */
export function extensionPage(markdown, repository) {
  if (repository) {
    const base = repository.replace(/(\.git)?\/?$/, "");
    return markdown.replace(
      RELATIVE_LINK,
      (_, mark, text, path) =>
        `${mark}[${text}](${base}/${mark ? "raw" : "blob"}/HEAD/${posix.join("client", path)})`,
    );
  }
  return markdown
    .replace(/\n## Documentation\n.*/s, "")
    .replace(RELATIVE_LINK, (_, mark, text) => (mark ? "" : text))
    .replace(/\n{3,}/g, "\n\n");
}
