// The robot under the smooth law, beside the same model written by hand in C.
import { readFileSync } from "node:fs";
import { type RunOptions, simulate, tune } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { lastValueFrom } from "rxjs";
import { compare, type Timing } from "./measure.ts";
import { built } from "./programs.ts";

/** Reading, compiling and the warm-up of the generated code all count. */
async function robot(flow: string, options: RunOptions, changes = {}): Promise<Timing> {
  const start = performance.now();
  const { diagram } = readFlow(readFileSync(`flows/${flow}.json`, "utf8"));
  const { value } = await lastValueFrom(simulate(tune(diagram, changes), { ...options, stop: 40, every: 0.1 }));
  return { seconds: (performance.now() - start) / 1000, answer: value.W1R! };
}

export async function benchRobot(): Promise<boolean> {
  const inC = built("bench/robot-baseline.c", "gcc");
  function timeC(): Timing {
    const [seconds = NaN, answer = NaN] = inC();
    return { seconds, answer };
  }

  const verdicts = [
    await compare("smooth law, RK4 at 5e-5, against C", {
      ours: () => robot("robot-smooth-law", { solver: "rk4", step: 5e-5 }),
      baseline: timeC,
      limit: 1.5,
    }),
    await compare("unsampled relay against the smooth law, both with auto", {
      ours: () => robot("robot", { solver: "auto" }, { relayRate: 0 }),
      baseline: () => robot("robot-smooth-law", { solver: "auto" }),
      limit: 2,
    }),
  ];
  return !verdicts.includes(false);
}
