// A user's library of blocks. Its own declarations must be able to name every type that is inferred for it.
import * as loopwire from "loopwire";
import * as analysis from "loopwire/analysis";
import { readFlow, writeFlow } from "loopwire/flow";
import { serialDrive } from "loopwire/hardware";
import { robotDrive } from "loopwire/robot";
import { readProblem, schedulePlayer, solve } from "loopwire/schedule";
import { sweep } from "loopwire/sweep";

const { choice, defineBlock, diagram, lag, matrix, positive, simulate, startRun, sum } = loopwire;

export const params = { tau: positive(1, "time constant"), K: matrix("1", "gain"), way: choice(["up", "down"], "way") };
export const text = defineBlock({ name: "text", params, equations: "input u\noutput y = u" });
export const built = defineBlock({ name: "built", outputs: { y: {} }, build: () => ({ y: "t" }) });
export const loop = diagram({ inputs: ["u"] }, ({ u }, add) => ({ y: add("lag", lag(), { u }) }));
export const blocks = [
  sum(),
  robotDrive(),
  serialDrive({ port: "COM3" }),
  schedulePlayer({ schedule: { segments: [] } }),
] as const;
export const runs = [simulate(loop), startRun(loop).save(), sweep(loop, { vary: {}, metrics: {} })] as const;
export const flows = [readFlow(""), writeFlow(loop), solve(readProblem(""))] as const;
export const linear = analysis.linearize(loop, { at: analysis.trim(loop) });
export const figures = [
  analysis.bode(linear),
  analysis.margins(linear),
  analysis.stepResponse(linear),
  analysis.poles(linear),
] as const;
export const designs = [
  analysis.lqr(linear, { Q: 1, R: 1 }),
  analysis.place(linear, [-1]),
  analysis.identify({ t: [] }),
] as const;
