// The robot under the smooth law, beside the same model written by hand in C.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type RunOptions, simulate, tune } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { lastValueFrom } from "rxjs";
import { compare, type Timing } from "./measure.ts";

function timeC(program: string): Timing {
  const [seconds = NaN, answer = NaN] = execFileSync(program, { encoding: "utf8" }).split(" ").map(Number);
  return { seconds, answer };
}

/** Reading, compiling and the warm-up of the generated code all count. */
async function robot(flow: string, options: RunOptions, changes = {}): Promise<Timing> {
  const start = performance.now();
  const { diagram } = readFlow(readFileSync(`flows/${flow}.json`, "utf8"));
  const { value } = await lastValueFrom(simulate(tune(diagram, changes), { ...options, stop: 40, every: 0.1 }));
  return { seconds: (performance.now() - start) / 1000, answer: value.W1R! };
}

export async function benchRobot(): Promise<boolean> {
  const folder = mkdtempSync(join(tmpdir(), "loopwire-bench-"));
  const program = join(folder, "baseline");
  process.on("exit", () => rmSync(folder, { recursive: true }));

  try {
    execFileSync("cc", ["-O2", "bench/robot-baseline.c", "-lm", "-o", program]);
  } catch {
    console.error("The baseline needs a C compiler named cc. Install gcc or clang.");
    return false;
  }

  const verdicts = [
    await compare("smooth law, RK4 at 5e-5, against C", {
      ours: () => robot("robot-smooth-law", { solver: "rk4", step: 5e-5 }),
      baseline: () => timeC(program),
      limit: 3,
    }),
    await compare("unsampled relay against the smooth law, both with auto", {
      ours: () => robot("robot", { solver: "auto" }, { relayRate: 0 }),
      baseline: () => robot("robot-smooth-law", { solver: "auto" }),
      limit: 2,
    }),
  ];
  return !verdicts.includes(false);
}
