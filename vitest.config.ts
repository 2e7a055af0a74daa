import { defineConfig, type TestProjectInlineConfiguration, type TestUserConfig } from "vitest/config";

const root = import.meta.dirname;

const project = (name: string, test: TestUserConfig): TestProjectInlineConfiguration => ({
  resolve: {
    alias: [
      { find: /^@loopwire\/(\w+)\/(\w+)$/, replacement: `${root}/packages/$1/src/$2/index.ts` },
      { find: /^@loopwire\/(.*)/, replacement: `${root}/packages/$1/src/index.ts` },
      { find: /^@test\/(.*)/, replacement: `${root}/test/support/$1.ts` },
    ],
  },
  test: {
    name,
    setupFiles: "test/support/seed.ts",
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    ...test,
  },
});

export default defineConfig({
  test: {
    globalSetup: "test/support/build.ts",

    reporters: ["default", ...(process.env.FAIL_ON_SKIP ? ["./test/support/fail-on-skip.ts"] : [])],
    maxWorkers: 2,
    projects: [
      project("main", {
        include: [
          "packages/*/src/**/*.test.ts",
          "nodes/src/**/*.test.ts",
          "test/*.test.ts",
          "test/{editor,export}/*.test.ts",
        ],
        exclude: process.env.PSPLIB ? [] : ["test/psplib.test.ts"],
      }),
      // These keep to the wall clock, so they run afterwards, with the machine to themselves.
      project("real-time", { include: ["test/real-time/*.test.ts"], maxWorkers: 1, sequence: { groupOrder: 1 } }),
    ],
  },
});
