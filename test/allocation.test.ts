import { spawnSync } from "node:child_process";
import { ROOT } from "@test/cli";
import { expect, it } from "vitest";

// The compiler is made to run in line, so that what is optimised when does not depend on the machine's load.
const FLAGS = ["--expose-gc", "--no-concurrent-recompilation", "--min-semi-space-size=128", "--input-type=module"];

const SCRIPT = `
  import { readFileSync } from "node:fs";
  import { startRun } from "loopwire";
  import { readFlow } from "loopwire/flow";
  const { diagram } = readFlow(readFileSync("flows/robot.json", "utf8"));
  const run = startRun(diagram);
  const used = [20, 40, 60].map((time) => {
    gc();
    const before = process.memoryUsage().heapUsed;
    run.advanceTo(time);
    return process.memoryUsage().heapUsed - before;
  });
  console.log(used[2] / 400000);`;

it("a step of the robot allocates nothing: 400,000 steps take less than one boxed number in four", () => {
  const { stdout, stderr } = spawnSync(process.execPath, [...FLAGS, "-e", SCRIPT], { cwd: ROOT, encoding: "utf8" });
  expect(stderr).toBe("");
  expect(parseFloat(stdout)).toBeLessThan(4);
});
