// A user's program for a browser.
import { clock, equations, integrator, simulate, sine } from "loopwire";
import { linearize, poles } from "loopwire/analysis";
import { readFlow } from "loopwire/flow";
import { odometry } from "loopwire/robot";
import { readProblem, solve } from "loopwire/schedule";
import { lastValueFrom, map, Observable } from "rxjs";

const lastValue = async (samples) => (await lastValueFrom(samples)).value;
const lastRow = (model, options) => lastValue(simulate(model, options));

globalThis.program = {
  sharesRxjs: () => clock({ step: 1, stop: 1 }) instanceof Observable,
  integral: () => lastValue(clock({ step: 1e-3, stop: 0.5 }).pipe(sine({ frequency: 1 }), integrator())),
  equations: (text, stop) => lastRow(equations({ text }), { stop }),
  poles: (text) => poles(linearize(equations({ text }))),
  pose: (speed) =>
    lastValue(
      clock({ step: 0.5, stop: 2 }).pipe(
        map(({ t }) => ({ t, value: speed })),
        odometry(),
      ),
    ),
  flow: (text) => lastRow(readFlow(text).diagram, { stop: 10 }),
  schedule: (text, preemptive) => lastValueFrom(solve(readProblem(text), { preemptive })),
};
