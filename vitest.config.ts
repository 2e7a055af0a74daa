import { defineConfig } from "vitest/config";

const root = import.meta.dirname;

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@loopwire\/(.*)/, replacement: `${root}/packages/$1/src/index.ts` },
      { find: /^@test\/(.*)/, replacement: `${root}/test/support/$1.ts` },
    ],
  },
  test: {
    include: ["packages/*/src/**/*.test.ts", "nodes/src/**/*.test.ts", "test/*.test.ts", "test/editor/*.test.ts"],
    exclude: process.env.PSPLIB ? [] : ["test/psplib.test.ts"],
    globalSetup: "test/support/build.ts",
    setupFiles: "test/support/seed.ts",
    reporters: ["default", ...(process.env.FAIL_ON_SKIP ? ["./test/support/fail-on-skip.ts"] : [])],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
