// The built command on two threads, beside the same on one. Starting, compiling and writing all count.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { compare, type Timing } from "./measure.ts";
import { Missing, scratchFile } from "./programs.ts";

const SPEED_UP = 1.7;

const MOTORS = ["--vary", "R=uniform(1,4)", "--vary", "k=normal(0.8,0.05)"];
const SWEEP = ["flows/robot-smooth-law.json", ...MOTORS, "--samples", "48", "--metric", "max(hypot(e1R,e1L))"];

/** The answer is 48 bits of the hash of the CSV, so every digit of every run must agree. */
function sweepOn(workers: number): Timing {
  const out = scratchFile("sweep.csv");
  const start = performance.now();
  execFileSync(process.execPath, ["dist/cli.js", "sweep", ...SWEEP, "--workers", `${workers}`, "--out", out], {
    stdio: "pipe",
  });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, answer: createHash("sha256").update(readFileSync(out)).digest().readUIntBE(0, 6) };
}

export function benchSweep(): Promise<boolean> {
  if (availableParallelism() < 2) throw new Missing("it needs two cores.");
  return compare("48 runs of the robot, on two threads against one", {
    ours: async () => sweepOn(2),
    baseline: () => sweepOn(1),
    limit: 1 / SPEED_UP,
    rounds: 3,
  });
}
