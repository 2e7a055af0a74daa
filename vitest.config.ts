import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: [{ find: /^@loopwire\/(.*)/, replacement: `${import.meta.dirname}/packages/$1/src/index.ts` }] },
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/**/*.test.ts"],
    testTimeout: 120_000,
  },
});
