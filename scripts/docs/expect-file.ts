import { format, resolveConfig } from "prettier";
import { expect } from "vitest";

/** Fails unless the file holds the text, once that is formatted. Under `npm run docs`, it writes the file instead. */
export async function expectFile(path: string, text: string): Promise<void> {
  const formatted = await format(text, { ...(await resolveConfig(path)), filepath: path });
  await expect(formatted).toMatchFileSnapshot(`../../${path}`);
}
