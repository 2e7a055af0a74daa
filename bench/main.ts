// `pnpm bench [NAME...]` runs those benchmarks, or all. The status is 1 if one misses its limit.
import { cpus } from "node:os";
import { benchChains, benchXcos } from "./chains.ts";
import { benchCommand } from "./command.ts";
import { benchCortex } from "./cortex.ts";
import { benchCoverage, benchIdentify } from "./identify.ts";
import { benchLargeProjects } from "./large-projects.ts";
import { benchLaws } from "./laws.ts";
import { benchLimits } from "./limits.ts";
import { benchPreemptive } from "./preemptive.ts";
import { Missing } from "./programs.ts";
import { benchPsplib } from "./psplib.ts";
import { benchRobot } from "./robot.ts";
import { benchScaling } from "./scaling.ts";
import { benchStiff } from "./stiff.ts";
import { benchStopping } from "./stopping.ts";
import { benchPaced, benchPipe } from "./streams.ts";
import { benchSweep } from "./sweep.ts";
import { benchUno } from "./uno.ts";

const BENCHMARKS = new Map<string, () => Promise<boolean>>([
  ["robot", benchRobot],
  ["xcos", benchXcos],
  ["chains", benchChains],
  ["stiff", benchStiff],
  ["command", benchCommand],
  ["scaling", benchScaling],
  ["limits", benchLimits],
  ["stopping", benchStopping],
  ["pipe", benchPipe],
  ["paced", benchPaced],
  ["sweep", benchSweep],
  ["identify", benchIdentify],
  ["coverage", benchCoverage],
  ["laws", benchLaws],
  ["cortex", benchCortex],
  ["uno", benchUno],
  ["preemptive", benchPreemptive],
  ["psplib", benchPsplib],
  ["large-projects", benchLargeProjects],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...BENCHMARKS.keys()];
const stray = names.find((name) => !BENCHMARKS.has(name));
if (stray !== undefined) {
  console.error(`There is no benchmark "${stray}". There are: ${[...BENCHMARKS.keys()].join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, Node ${process.version}`);
for (const name of names) {
  try {
    if (!(await BENCHMARKS.get(name)!())) process.exitCode = 1;
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    console.error(`${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
