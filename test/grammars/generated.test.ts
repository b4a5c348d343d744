import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { podfileLock } from "../../syntaxes/source/podfile-lock.js";
import { podfile } from "../../syntaxes/source/podfile.js";
import { podspec } from "../../syntaxes/source/podspec.js";
import { pogo } from "../../syntaxes/source/pogo.js";
import { shellInterpolation } from "../../syntaxes/source/shell.js";

const GRAMMARS = [podfile, podspec, shellInterpolation, pogo, podfileLock];

test.each(manifest.contributes.grammars)(
  "$path is up to date (npm run docs)",
  async ({ scopeName, path }) => {
    const grammar = GRAMMARS.find((grammar) => grammar.scopeName === scopeName);
    const json = JSON.stringify({ comment: "Generated from syntaxes/source by npm run docs.", ...grammar });
    const options = { ...(await resolveConfig(path)), parser: "json" };
    await expect(await format(json, options)).toMatchFileSnapshot(`../../${path}`);
  },
);
