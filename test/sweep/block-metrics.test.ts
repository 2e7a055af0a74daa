import { pulse, stop, transportDelay } from "@loopwire/blocks";
import { diagram, expression } from "@loopwire/core";
import { sweep } from "@loopwire/sweep";
import { lastValueFrom } from "rxjs";
import { expect, it } from "vitest";

const metricsOf = async (model, metrics) =>
  (await lastValueFrom(sweep(model, { vary: { a: [1] }, metrics, stop: 1, every: 0.5, workers: 0 }))).metrics;

it("a metric sees a brief pulse, and the same through a delay", async () => {
  const model = diagram({ params: { a: 1 } }, (_, add) => {
    const u = add("u", pulse({ duty: 1e-6, high: "1e6 * a", start: 0.1234 }));
    return { u, y: add("delay", transportDelay({ time: 0.777 }), { u }) };
  });
  const found = await metricsOf(model, { u: "integral(u)", y: "integral(y)", top: "max(y)", at: "firstTime(y > 1)" });
  expect(Object.values(found)).toEqual([1, 1, 1e6, 0.9004].map((value) => expect.closeTo(value, 6)));
});

it("a metric ends where a block stops the run", async () => {
  const model = diagram({ params: { a: 1 } }, (_, add) => {
    const y = add("y", expression({ formula: "t" }));
    add("stop", stop(), { u: y.minus(0.3) });
    return { y };
  });
  const found = await metricsOf(model, { top: "max(y)", mean: "mean(y from 0.1 to 0.8)" });
  expect(Object.values(found)).toEqual([0.3, 0.2].map((value) => expect.closeTo(value, 12)));
});
