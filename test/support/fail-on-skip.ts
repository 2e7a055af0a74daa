import type { Reporter, TestModule } from "vitest/node";

export default class FailOnSkip implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    for (const test of modules.flatMap((module) => [...module.children.allTests("skipped")])) {
      console.error(`Skipped, which is a failure here: ${test.fullName}`);
      process.exitCode = 1;
    }
  }
}
