import { spawnSync } from "node:child_process";
import { ROOT } from "@test/cli";
import { expect, it } from "vitest";

// The compiler is made to run in line, so that what is optimised when does not depend on the machine's load.
const FLAGS = ["--expose-gc", "--no-concurrent-recompilation", "--input-type=module"];
// A collection inside a stretch would hide what was allocated before it.
const ROOM = ["--min-semi-space-size=128", "--max-semi-space-size=128"];

const SCRIPT = `
  import { readFileSync } from "node:fs";
  import { GCProfiler } from "node:v8";
  import { simulate } from "loopwire";
  import { readFlow } from "loopwire/flow";
  const { diagram } = readFlow(readFileSync("flows/robot.json", "utf8"));
  const used = [];
  const profiler = new GCProfiler();
  profiler.start();
  await simulate(diagram, { stop: 140, every: 20 }).forEach(() => {
    used.push(process.memoryUsage().heapUsed);
    gc();
    used.push(process.memoryUsage().heapUsed);
  });
  // What a step allocates shows in every stretch. What the compiler and the timers do varies.
  const bytes = Math.min(...[4, 6, 8, 10, 12, 14].map((k) => used[k] - used[k - 1])) / 400000;
  const unasked = profiler.stop().statistics.filter(({ gcType }) => gcType === "Scavenge").length;
  console.log(JSON.stringify({ bytes, unasked }));`;

it("a step of the robot allocates nothing: 400,000 steps take less than one boxed number in four", () => {
  const { stdout, stderr } = spawnSync(process.execPath, [...FLAGS, ...ROOM, "-e", SCRIPT], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  const { bytes, unasked } = JSON.parse(stdout);
  expect(unasked).toBe(0);
  expect(bytes).toBeLessThan(4);
});
