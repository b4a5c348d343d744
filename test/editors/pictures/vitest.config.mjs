import editors from "../vitest.config.mjs";

export default { test: { ...editors.test, include: ["test/editors/pictures/*.test.ts"] } };
