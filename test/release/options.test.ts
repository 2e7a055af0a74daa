// A name that is refused today can be given a meaning tomorrow, and break no program.
import { identify, linearize, loopGain, trim } from "@loopwire/analysis";
import { clock, diagram, simulate, startRun, withSolver } from "@loopwire/core";
import { solve } from "@loopwire/schedule";
import { sweep } from "@loopwire/sweep";
import { model } from "@test/run";
import { isObservable, lastValueFrom } from "rxjs";
import { expect, it } from "vitest";

const lag = model("param a = 1\ninput u = 0\nstate x = 0\nder(x) = u - a * x\noutput y = x");

it.each([
  ["simulate", "stopp", "stop", (options) => simulate(lag, options)],
  ["startRun", "input", "inputs", (options) => startRun(lag, options)],
  ["clock", "Stop", "stop", (options) => clock({ step: 1, ...options })],
  ["withSolver", "rTol", "rtol", (options) => withSolver(lag, options)],
  ["diagram", "param", "params", (options) => diagram(options, () => {})],
  ["linearize", "input", "inputs", (options) => linearize(lag, options)],
  ["loopGain", "allstates", "allStates", (options) => loopGain(lag, "y", options)],
  ["trim", "guesses", "guess", (options) => trim(lag, options)],
  ["identify", "fits", "fit", (options) => identify({ t: [] }, options)],
  ["solve", "preemtive", "preemptive", (options) => solve({ resources: {}, jobs: [] }, options)],
  ["sweep", "sample", "samples", (options) => sweep(lag, { vary: { a: [1] }, metrics: {}, ...options })],
])("%s refuses the option %s", async (_, typed, meant, call) => {
  const attempt = async () => {
    const result = call({ [typed]: 1 });
    return isObservable(result) ? lastValueFrom(result) : result;
  };
  await expect(attempt()).rejects.toThrow(`unknown option "${typed}". Did you mean "${meant}"?`);
});
