import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";
import { findProgram } from "./code-server.js";
import { createSandbox, writeFile } from "./sandbox.js";

const REPORT_FINDINGS = `
vim.wait(90000, function() return #vim.diagnostic.get(0) > 0 end, 50)
io.stdout:write(vim.fn.json_encode(vim.tbl_map(function(finding)
  return { line = finding.lnum + 1, code = finding.code or finding.user_data.lsp.code, message = finding.message }
end, vim.diagnostic.get(0))))
`;

/** Opens a file of examples/, or one of `files`, in a Neovim that is set up as docs/editors.md says. */
export async function findingsInNeovim(path: string, files: Record<string, string> = {}) {
  const { root, workspace, env, remove } = createSandbox({ ".podls.json": '{ "offline": true }', ...files });
  try {
    const [, configuration] = /```lua\n(.*?)```/s.exec(readFileSync("docs/editors.md", "utf8"));
    writeFile(join(root, "init.lua"), configuration);
    writeFile(join(root, "report.lua"), REPORT_FINDINGS);
    writeFile(join(root, "bin/podls"), '#!/bin/sh\nexec node "$PODLS" "$@"\n', 0o755);

    const { stdout } = await promisify(execFile)(
      findProgram("nvim"),
      ["--headless", "-n", "-u", "../init.lua", "-c", "luafile ../report.lua", "-c", "quitall!", path],
      {
        cwd: workspace,
        env: { ...env, PATH: join(root, "bin") + delimiter + env.PATH, PODLS: resolve("dist/podls.js") },
        timeout: 120_000,
      },
    );
    return JSON.parse(stdout);
  } finally {
    remove();
  }
}
