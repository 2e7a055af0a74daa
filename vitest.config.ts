import { defineConfig, type TestProjectInlineConfiguration, type TestUserConfig } from "vitest/config";

const root = import.meta.dirname;

const SEED = "test/support/seed.ts";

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
    setupFiles: SEED,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Otherwise each use of a CommonJS import goes through a proxy, which the emulated chip pays for at every instruction.
    deps: { interopDefault: false },
    ...test,
  },
});

/** These mock a module, so they cannot share their modules with other files. */
const MOCKING = [
  "packages/hardware/src/mqtt/mqtt-board.test.ts",
  "packages/schedule/src/preemptive/closed-form.test.ts",
  "test/link-fuzz.test.ts",
];

/** These compute for long and never look at the clock, so they can fill the core that the real-time tests leave idle. */
const PATIENT = ["test/robot.test.ts", "test/robot-beyond.test.ts", "test/export/*.test.ts"];

export default defineConfig({
  test: {
    globalSetup: "test/support/build.ts",

    reporters: ["default", ...(process.env.FAIL_ON_SKIP ? ["./test/support/fail-on-skip.ts"] : [])],
    maxWorkers: 2,
    projects: [
      // Projects start in the order of their names. So the longest files go first, and the shortest fill in at the end.
      project("editor", { include: ["test/editor/*.test.ts"] }),
      project("install", { include: ["test/install/*.test.ts"] }),
      // Importing the packages takes longer than most test files do, so a worker imports them once.
      project("main", {
        include: ["test/*.test.ts", "test/{release,sweep}/*.test.ts"],
        exclude: [...MOCKING, ...PATIENT, ...(process.env.PSPLIB ? [] : ["test/psplib.test.ts"])],
        isolate: false,
      }),
      project("mocking", { include: MOCKING }),
      project("unit", {
        include: ["packages/*/src/**/*.test.ts", "nodes/src/**/*.test.ts"],
        exclude: MOCKING,
        isolate: false,
      }),
      // These keep to the wall clock, so they run afterwards, beside one worker that gives way to them.
      project("real-time", { include: ["test/real-time/one-at-a-time.test.ts"], sequence: { groupOrder: 1 } }),
      project("spare-time", {
        include: PATIENT,
        setupFiles: [SEED, "test/support/give-way.ts"],
        isolate: false,
        sequence: { groupOrder: 1 },
      }),
      project("alone", { include: ["test/real-time/emulate.test.ts"], sequence: { groupOrder: 2 } }),
    ],
  },
});
